import type { Role } from '@wardledger/platform/auth';
import { SetupError } from '@wardledger/platform/errors';
import { poll } from '@wardledger/platform/lifecycle';
import type { Staff } from '../staff.js';

const PATIENT = { mrn: 'H770431', familyName: 'Halloran', givenName: 'Wilhelmina' };
const INVOICE_TIMEOUT_MS = 90_000;

interface Document {
  id: string;
  kind: string;
  number: string | null;
}

/**
 * Three private days with 20% off are invoiced. A late transfer moves them to a general bed, which
 * issues a credit note and a supplementary invoice. A manager rebills that, and its draft waits.
 */
export async function playCorrections(
  { once, query }: Staff,
  daysAgo: (days: number) => string,
): Promise<void> {
  const patientId = await once(
    'corrected/patient',
    'WARD_CLERK',
    'patientCreate',
    'PatientInput',
    PATIENT,
  );
  const id = await once('corrected/stay', 'WARD_CLERK', 'admissionCreate', 'AdmissionInput', {
    patientId,
    visitNumber: 'LG-1039',
    admittedAt: `${daysAgo(4)}T14:00:00Z`,
    location: { ward: 'PSY', room: '402', bed: 'A' },
  });
  const mutate = (key: string, role: Role, call: string): Promise<unknown> =>
    query(role, `mutation { ${call} { id } }`, {}, `corrected/${key}`);

  async function waitFor(isWanted: (document: Document) => boolean): Promise<string> {
    const read = `{ admission(id: "${id}") { invoices { id kind number } } }`;
    const found = await poll(
      async () =>
        (
          await query<{ admission: { invoices: Document[] } }>('ADMIN', read)
        ).admission.invoices.find(isWanted),
      { timeoutMs: INVOICE_TIMEOUT_MS },
    );
    if (!found) throw new SetupError('The corrected stay was not invoiced.');
    return found.id;
  }

  await once(
    'corrected/discount',
    'BILLING_MANAGER',
    'invoiceDiscountApply',
    'InvoiceDiscountInput',
    {
      invoiceId: await waitFor(({ kind }) => kind === 'STAY'),
      percent: '20',
      reason: 'A member of staff',
    },
  );
  await mutate(
    'discharge',
    'WARD_CLERK',
    `admissionDischarge(id: "${id}", at: "${daysAgo(2)}T18:00:00Z")`,
  );
  await waitFor(({ number }) => number !== null);

  const bed = '{ ward: "MED", room: "101", bed: "B" }';
  await mutate(
    'transfer',
    'WARD_CLERK',
    `admissionTransfer(id: "${id}", location: ${bed}, at: "${daysAgo(4)}T23:30:00Z")`,
  );
  const supplementaryId = await waitFor(
    ({ kind, number }) => kind === 'SUPPLEMENTARY' && number !== null,
  );
  await mutate(
    'rebill',
    'BILLING_MANAGER',
    `invoiceRebill(id: "${supplementaryId}", reason: "The staff tariff may apply")`,
  );
}
