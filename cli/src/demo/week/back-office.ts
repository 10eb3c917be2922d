import type { Staff } from '../staff.js';

const PATIENT = {
  mrn: 'H581107',
  familyName: 'Ashgrove',
  givenName: 'Cornelius',
  birthDate: '1958-11-07',
  address: { line: '21 Invented Crescent', city: 'Larkfield', state: 'ON', country: 'CA' },
};

/** An export of the invoices so far, and then an insured scan that nobody has claimed yet. */
export async function playBackOffice({ once, query }: Staff): Promise<void> {
  await query('BILLING_MANAGER', 'mutation { invoiceExportCreate { id } }', {}, 'export');

  const patientId = await once(
    'unclaimed/patient',
    'RECEPTIONIST',
    'patientCreate',
    'PatientInput',
    PATIENT,
  );
  await once('unclaimed/policy', 'INSURANCE_CLERK', 'policySave', 'PolicyInput', {
    patientId,
    payerCode: 'KESTREL',
    memberId: 'K-558120',
  });
  const invoiceId = await once(
    'unclaimed/invoice',
    'BILLING_CLERK',
    'invoiceCreate',
    'InvoiceInput',
    {
      patientId,
    },
  );
  await once('unclaimed/line', 'BILLING_CLERK', 'invoiceLineAdd', 'InvoiceLineInput', {
    invoiceId,
    chargeCode: 'RAD-CT',
  });
  await query(
    'BILLING_CLERK',
    'mutation ($id: ID!) { invoiceFinalize(id: $id) { id } }',
    { id: invoiceId },
    'unclaimed/issued',
  );
}
