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

/**
 * Two visits to day care, whose chair is billed by the hour and which has its own price for a
 * dressing. A package that is sold on the first covers the physiotherapy of both.
 */
export async function playDayCare(
  { once, query }: Staff,
  daysAgo: (days: number) => string,
): Promise<void> {
  const patientId = await once(
    'day-care/patient',
    'RECEPTIONIST',
    'patientCreate',
    'PatientInput',
    {
      mrn: 'H640731',
      familyName: 'Thornbury',
      givenName: 'Ines',
    },
  );
  const visits = [
    { visitNumber: 'LG-2212', date: daysAgo(5), packageCode: 'REHAB' },
    { visitNumber: 'LG-2213', date: daysAgo(2) },
  ];
  for (const { visitNumber, date, packageCode } of visits) {
    const id = await once(visitNumber, 'RECEPTIONIST', 'visitRegister', 'VisitInput', {
      patientId,
      visitNumber,
      location: { ward: 'DAY', room: '501' },
      admittedAt: `${date}T14:00:00Z`,
    });
    for (const chargeCode of ['PHYSIO', 'DRESSING']) {
      await once(
        `${visitNumber}/${chargeCode}`,
        'NURSE',
        'admissionLineAdd',
        'AdmissionLineInput',
        {
          admissionId: id,
          chargeCode,
          date,
          performedBy: 'Noor Halvorsen',
        },
      );
    }
    if (packageCode) {
      const { admission } = await query<{ admission: { invoices: { id: string }[] } }>(
        'RECEPTIONIST',
        'query ($id: ID) { admission(id: $id) { invoices { id } } }',
        { id },
      );
      await query(
        'RECEPTIONIST',
        'mutation ($id: ID!, $code: String!) { invoicePackageApply(invoiceId: $id, packageCode: $code) { id } }',
        { id: admission.invoices[0]?.id, code: packageCode },
        `${visitNumber}/package`,
      );
    }
    await query(
      'DOCTOR',
      'mutation ($id: ID!, $at: DateTime) { admissionDischarge(id: $id, at: $at) { id } }',
      { id, at: `${date}T16:10:00Z` },
      `${visitNumber}/left`,
    );
  }
}
