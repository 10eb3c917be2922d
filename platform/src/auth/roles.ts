const EVERYONE = ['patient:read', 'stay:read', 'notification:read'] as const;
const BILLING_READER = [
  'billing:read',
  'catalogue:read',
  'invoice:read',
  'reported-charge:read',
] as const;
const WARD_BILLING = ['billing:read', 'catalogue:read', 'charge:add'] as const;
const BILLING_DESK = [
  ...BILLING_READER,
  'charge:add',
  'invoice:create',
  'policy:write',
  'payment:record',
  'till:close',
  'stay:checkout',
] as const;
const PAYER_CLAIMS_DESK = ['payer-claim:make', 'payer-claim:read'] as const;
const PAYERS_MONEY = [
  'remittance:preview',
  'remittance:post',
  'payer-share:settle',
  'payer-report:read',
] as const;
const CLINICAL_READER = [
  'inventory:read',
  'order:read',
  'medication:read',
  'diagnosis:read',
] as const;
const NURSING = [...CLINICAL_READER, ...WARD_BILLING, 'medication:administer'] as const;
const ADMIN_ONLY = [
  'billing:configure',
  'adt:configure',
  'register:write',
  'patient:merge',
  'access-log:read',
] as const;

/**
 * Each role's permissions, beyond those that every role has. An `ADMIN` also gets those of the
 * other roles, except recording psychotherapy and calling as a service.
 */
const GRANTS = {
  ADMIN: ADMIN_ONLY,
  BILLING_MANAGER: [
    ...BILLING_DESK,
    ...PAYER_CLAIMS_DESK,
    ...PAYERS_MONEY,
    'catalogue:write',
    'reported-charge:write',
    'claim:check',
    'claim:configure',
    'stay:review',
    'diagnosis:read',
    'billing:create',
    'billing:adjust',
    'billing:replay',
    'billing:approve',
    'payment:refund',
    'payment:correct',
    'till:close-any',
    'invoice:write-off',
    'payment:import',
    'report:read',
    'invoice:export',
  ],
  BILLING_CLERK: [
    ...BILLING_DESK,
    ...PAYER_CLAIMS_DESK,
    'diagnosis:read',
    'claim:check',
    'remittance:preview',
  ],
  INSURANCE_CLERK: [
    'billing:read',
    'catalogue:read',
    'invoice:read',
    'policy:write',
    'diagnosis:read',
    ...PAYER_CLAIMS_DESK,
    ...PAYERS_MONEY,
  ],
  RECEPTIONIST: [...BILLING_DESK, 'patient:write', 'visit:register'],
  CASHIER: ['billing:read', 'invoice:read', 'payment:record', 'till:close', 'stay:checkout'],
  FINANCE: [
    ...BILLING_READER,
    'payer-claim:read',
    'payer-report:read',
    'report:read',
    'invoice:export',
    'period:close',
    'reclamation:read',
    'reclamation:write',
  ],
  WARD_CLERK: [
    'patient:write',
    'visit:register',
    'stay:admit',
    'stay:transfer',
    'adt:review',
    'stay:review',
    'stay:discharge',
    'stay:checkout',
    ...WARD_BILLING,
  ],
  DOCTOR: [
    ...CLINICAL_READER,
    ...WARD_BILLING,
    'order:write',
    'stay:discharge',
    'visit:complete',
    'activity:read',
  ],
  NURSE: NURSING,
  CHIEF_NURSE: [...NURSING, 'medication:correct'],
  PHARMACIST: [...CLINICAL_READER, 'inventory:write'],
  INTEGRATION: [
    'reported-charge:read',
    'adt:intake',
    'adt:review',
    'stay:review',
    'invoice:export',
    'payment:import',
  ],
  /** A person. `INTEGRATION` is a program, which must not be able to register a sender. */
  INTERFACE_ENGINEER: [
    'adt:intake',
    'adt:review',
    'stay:review',
    'source:configure',
    'catalogue:read',
    'reported-charge:read',
    'reported-charge:write',
  ],
  PSYCHOLOGIST: ['activity:read', 'activity:record'],
  /** Another service of ours. No person's token can carry it. */
  SERVICE: ['service:call'],
} as const;

const NOT_FOR_ADMIN: readonly Permission[] = ['activity:record', 'service:call'];

export type Role = keyof typeof GRANTS;
export type Permission = (typeof EVERYONE)[number] | (typeof GRANTS)[Role][number];

export const ROLES = Object.keys(GRANTS).filter((role) => role !== 'SERVICE') as Role[];

export function isRole(name: string): name is Role {
  return ROLES.includes(name as Role);
}

/** Whose notifications these roles get. What is told to the feeds' program is for its engineer too. */
export function addressedAs(roles: readonly Role[]): Role[] {
  return roles.includes('INTERFACE_ENGINEER') ? [...roles, 'INTEGRATION'] : [...roles];
}

export function mayDo(roles: readonly Role[], permission: Permission): boolean {
  const grants = (granted: readonly Permission[]): boolean => granted.includes(permission);
  return roles.some(
    (role) =>
      (role === 'ADMIN' && !grants(NOT_FOR_ADMIN)) || grants(EVERYONE) || grants(GRANTS[role]),
  );
}
