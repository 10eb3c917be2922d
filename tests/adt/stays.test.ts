import { useSystem } from '../support/system.js';

const system = useSystem();

test('a ward clerk registers, admits, transfers and discharges by mutation', async () => {
  const clerk = (await system.hospital()).as('WARD_CLERK');
  const patient = await clerk.mutate('patientCreate', {
    mrn: 'M1',
    familyName: "O'Brien <b>",
    birthDate: '1950-02-28',
  });
  const input = {
    patientId: patient.id,
    location: { ward: 'ICU' },
    admittedAt: '2026-03-01T10:00+01:00',
  };
  const admitted = await clerk.mutate(
    'admissionCreate',
    input,
    'id visitNumber type admittedAt location { bedType }',
  );
  expect(admitted).toMatchObject({
    visitNumber: 'ADM-2026-0001',
    type: 'HOSPITALIZATION',
    admittedAt: '2026-03-01T09:00:00.000Z',
    location: { bedType: 'ICU' },
  });

  await clerk.graph(
    `mutation { admissionTransfer(id: "${admitted.id}", location: { ward: "W2", bedType: "Semi-private" }) { id } }`,
  );
  const discharge = `mutation { admissionDischarge(id: "${admitted.id}") {
    status dischargedAt location { ward bedType } movements { kind } patient { familyName birthDate } } }`;
  expect(await clerk.graph(discharge)).toEqual({
    status: 'DISCHARGED',
    dischargedAt: '2026-03-02T09:00:00.000Z',
    location: { ward: 'W2', bedType: 'SEMI_PRIVATE' },
    movements: [{ kind: 'ADMISSION' }, { kind: 'TRANSFER' }],
    patient: { familyName: "O'Brien <b>", birthDate: '1950-02-28' },
  });
  await expect(clerk.graph(discharge)).rejects.toMatchObject({
    code: 'CONFLICT',
    reason: 'ALREADY_DISCHARGED',
  });
});

test('what cannot be is refused with a code, and changes nothing', async () => {
  const hospital = await system.hospital();
  const id = await hospital.admit();
  const { mrn } = (await hospital.stay('V1', 'patient { mrn }')).patient;
  const refusal = (attempt) =>
    attempt.catch(({ code, reason, fields }) => [code, reason, ...fields].join(' '));

  expect(await refusal(hospital.mutate('patientCreate', { mrn, familyName: 'Twin' }))).toBe(
    'CONFLICT MRN_TAKEN mrn',
  );
  expect(
    await refusal(
      hospital.mutate('patientCreate', { mrn: 'M2', familyName: '', birthDate: '2026-02-31' }),
    ),
  ).toBe('BAD_USER_INPUT INVALID_INPUT familyName birthDate');
  expect(await refusal(hospital.mutate('admissionCreate', { patientId: '42' }))).toBe(
    'NOT_FOUND PATIENT_NOT_FOUND patientId',
  );
  expect(await refusal(hospital.admit())).toBe('CONFLICT VISIT_NUMBER_TAKEN visitNumber');
  expect(await refusal(hospital.discharge(id, '2026-03-01T00:00:00Z'))).toBe(
    'BAD_USER_INPUT DISCHARGE_BEFORE_ADMISSION at',
  );
  expect(await refusal(hospital.discharge(id, '2036-03-03T00:00:00Z'))).toBe(
    'BAD_USER_INPUT STAY_TOO_LONG at',
  );
  expect(await refusal(hospital.discharge(id, '2026-03-05T10:00:00'))).toBe(
    'BAD_USER_INPUT INVALID_INPUT at',
  );
  expect(await refusal(hospital.discharge('42'))).toBe('NOT_FOUND ADMISSION_NOT_FOUND id');
  expect(await refusal(hospital.graph('{ patient { id } }'))).toBe(
    'BAD_USER_INPUT INVALID_INPUT id mrn',
  );
  expect(await refusal(hospital.graph('{ admissions(first: 201) { totalCount } }'))).toBe(
    'BAD_USER_INPUT INVALID_INPUT first',
  );
  expect(await refusal(hospital.graph('{ admissions(after: "x") { totalCount } }'))).toBe(
    'BAD_USER_INPUT INVALID_INPUT after',
  );

  expect(await hospital.graph('{ admissions { nodes { status } } }')).toEqual({
    nodes: [{ status: 'ACTIVE' }],
  });
  expect(await hospital.graph('{ admission(id: "42") { id } }')).toBeNull();
});

test('stays are listed newest first, by status and in pages', async () => {
  const hospital = await system.hospital();
  await hospital.feed(...['V1', 'V2', 'V3', 'V4'].map((visit) => ['A01', { visit }]), [
    'A03',
    { visit: 'V3' },
  ]);
  const page = (after) =>
    hospital.graph(
      'query ($after: String) { admissions(status: ACTIVE, first: 2, after: $after) { totalCount nodes { visitNumber } pageInfo { hasNextPage endCursor } } }',
      { after },
    );

  const first = await page(null);
  expect(first).toMatchObject({
    totalCount: 3,
    nodes: [{ visitNumber: 'V4' }, { visitNumber: 'V2' }],
    pageInfo: { hasNextPage: true },
  });
  expect(await page(first.pageInfo.endCursor)).toMatchObject({
    totalCount: 3,
    nodes: [{ visitNumber: 'V1' }],
    pageInfo: { hasNextPage: false },
  });
});
