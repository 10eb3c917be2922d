import type { Staff } from '../staff.js';

const VISITS = [
  {
    visitNumber: 'LG-2210',
    mrn: 'H880403',
    familyName: 'Fairweather',
    givenName: 'Jonas',
    lines: ['LAB-CBC', 'RAD-CHEST'],
  },
  {
    visitNumber: 'LG-2211',
    mrn: 'H760925',
    familyName: 'Delacroix',
    givenName: 'Amara',
    lines: ['PHYSIO'],
    percentOff: 25,
  },
];

/** Two visits at the desk, one of them with a discount that waits for a manager. */
export async function playOutpatients({ once, query }: Staff): Promise<void> {
  for (const { visitNumber, lines, percentOff, ...person } of VISITS) {
    const patientId = await once(
      `${visitNumber}/patient`,
      'RECEPTIONIST',
      'patientCreate',
      'PatientInput',
      person,
    );
    const id = await once(visitNumber, 'RECEPTIONIST', 'visitRegister', 'VisitInput', {
      patientId,
      visitNumber,
    });
    await query(
      'DOCTOR',
      'mutation ($id: ID!) { visitComplete(admissionId: $id) { stale } }',
      { id },
      `${visitNumber}/seen`,
    );
    for (const chargeCode of lines) {
      await once(
        `${visitNumber}/${chargeCode}`,
        'RECEPTIONIST',
        'admissionLineAdd',
        'AdmissionLineInput',
        { admissionId: id, chargeCode },
      );
    }
    if (!percentOff) continue;
    const { admission } = await query<{ admission: { invoices: { id: string }[] } }>(
      'RECEPTIONIST',
      'query ($id: ID) { admission(id: $id) { invoices { id } } }',
      { id },
    );
    await once(
      `${visitNumber}/discount`,
      'RECEPTIONIST',
      'invoiceDiscountApply',
      'InvoiceDiscountInput',
      {
        invoiceId: admission.invoices[0]?.id,
        percent: percentOff,
        reason: 'Financial hardship',
      },
    );
  }
}
