import { badInput } from '@wardledger/platform/errors';
import type { Settings } from '../tables/settings.js';

const FEATURES = {
  enabled: ['BILLING_DISABLED', 'Billing is off.'],
  invoicingEnabled: ['INVOICING_DISABLED', 'Invoicing is off.'],
  paymentsEnabled: ['PAYMENTS_DISABLED', 'Payments are off.'],
  packagesEnabled: ['PACKAGES_DISABLED', 'Packages are off.'],
  tariffsEnabled: ['TARIFFS_DISABLED', 'Tariffs are off.'],
} as const;

/** Refuses unless billing, and each of these features, is on. */
export function requireOn(settings: Settings, ...features: (keyof typeof FEATURES)[]): void {
  for (const feature of ['enabled', ...features] as const) {
    const [reason, sentence] = FEATURES[feature];
    if (!settings[feature])
      throw badInput(
        reason,
        `${sentence} An administrator can set ${feature} with billingSettingsUpdate.`,
      );
  }
  if (features.includes('paymentsEnabled') && settings.mode === 'EXPORT_ONLY') {
    throw badInput(
      'PAYMENTS_DISABLED',
      'Payments are taken in the hospital system. Bring them in with paymentStatusImport.',
    );
  }
}

/** Beside a hospital system, a department is billed here only if it is named. */
export function isBilledHere(
  { mode, ownDepartments }: Settings,
  department: string | null,
): boolean {
  return mode !== 'COEXIST' || (department !== null && ownDepartments.includes(department));
}

/** Whether documents are sent to the hospital system's API. CSV and HL7 are files that it fetches. */
export function pushes({ exportToHis, hisExportFormat, hisApiEndpoint }: Settings): boolean {
  return (
    exportToHis &&
    hisApiEndpoint !== null &&
    (hisExportFormat === 'JSON' || hisExportFormat === 'FHIR')
  );
}
