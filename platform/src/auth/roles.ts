const EVERYONE = ['patient:read', 'stay:read', 'notification:read'] as const;
const BILLING_READER = ['billing:read', 'invoice:read'] as const;
const BILLING_DESK = [...BILLING_READER, 'invoice:create'] as const;
const CLINICAL_READER = ['inventory:read', 'order:read', 'medication:read'] as const;
const NURSING = [...CLINICAL_READER, 'medication:administer', 'billing:read'] as const;
const ADMIN_ONLY = [
  'billing:configure',
  'source:configure',
  'register:write',
  'patient:merge',
] as const;

/** Who may do what, beside what everyone may. An `ADMIN` has every permission named here. */
const GRANTS = {
  ADMIN: ADMIN_ONLY,
  BILLING_MANAGER: [
    ...BILLING_DESK,
    'catalogue:write',
    'billing:create',
    'billing:adjust',
    'billing:replay',
  ],
  BILLING_CLERK: BILLING_DESK,
  RECEPTIONIST: [...BILLING_DESK, 'patient:write', 'visit:register'],
  FINANCE: BILLING_READER,
  WARD_CLERK: [
    'patient:write',
    'visit:register',
    'stay:admit',
    'stay:transfer',
    'adt:review',
    'stay:discharge',
    'billing:read',
  ],
  DOCTOR: [...CLINICAL_READER, 'order:write', 'stay:discharge', 'billing:read'],
  NURSE: NURSING,
  CHIEF_NURSE: NURSING,
  PSYCHOLOGIST: [],
  PHARMACIST: [...CLINICAL_READER, 'inventory:write'],
  INTEGRATION: ['adt:intake', 'adt:review'],
} as const;

export type Role = keyof typeof GRANTS;
export type Permission = (typeof EVERYONE)[number] | (typeof GRANTS)[Role][number];

export const ROLES = Object.keys(GRANTS) as Role[];

export function isRole(name: string): name is Role {
  return Object.hasOwn(GRANTS, name);
}

export function mayDo(roles: readonly Role[], permission: Permission): boolean {
  const grants = (granted: readonly Permission[]): boolean => granted.includes(permission);
  return roles.some((role) => role === 'ADMIN' || grants(EVERYONE) || grants(GRANTS[role]));
}
