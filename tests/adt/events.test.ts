import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const ICU = 'ICU^R2^B2';

const refusalOf = async (hospital, trigger, fields = {}) => {
  const [{ code, error }] = await hospital.send(hospital.message(trigger, fields));
  return `${code} ${error}`;
};

describe('A08, A28 and A31', () => {
  test('update the person and the details of the visit, and move nobody', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A28', { visit: '' }], ['A01'], ['A31', { pid: { 13: '555-0100' } }]);
    await hospital.feed(
      ['A08', { name: 'EZE^ADA', location: ICU, pv1: { 20: 'SELF' } }],
      ['A08', { visit: 'UNHEARD-OF', name: '' }],
    );

    expect(
      await hospital.stay('V1', 'financialClass location { ward } patient { familyName phone }'),
    ).toEqual({
      financialClass: 'SELF',
      location: { ward: 'W1' },
      patient: { familyName: 'EZE', phone: '555-0100' },
    });
    const [audit] = await system.sql(
      'adt',
      `SELECT data FROM events WHERE tenant = $1 AND type LIKE '%patient-changed' ORDER BY position DESC`,
      [hospital.tenant],
    );
    expect(audit.data.familyName).toEqual({ from: 'OKAFOR', to: 'EZE' });
  });

  test('an unknown patient is refused while auto-creation is off, and the dead letter can then be retried', async () => {
    const hospital = await system.hospital();
    await hospital.mutate('adtSettingsUpdate', { autoCreatePatients: false }, '__typename');
    expect(await refusalOf(hospital, 'A01')).toBe(
      'AE There is no patient with the MRN M1, and autoCreatePatients is off.',
    );

    const [{ id }] = await hospital.deadLetters();
    const retry = () =>
      hospital
        .as('INTEGRATION')
        .graph(`mutation { adtDeadLetterRetry(id: "${id}") { resolved attempts resolvedByName } }`);
    expect(await retry()).toEqual({ resolved: false, attempts: 2, resolvedByName: null });
    await hospital.feed(['A28']);
    expect(await retry()).toMatchObject({ resolved: true, resolvedByName: 'Test User' });
    expect(documents(await hospital.bill())).toEqual(['- DRAFT 1500.00']);
    await expect(retry()).rejects.toMatchObject({ reason: 'ALREADY_RESOLVED' });
  });

  test('with our record as the source of truth, gaps are filled and a difference is logged once', async () => {
    const hospital = await system.hospital();
    await hospital.mutate(
      'adtSettingsUpdate',
      { patientSourceOfTruth: 'WARDLEDGER' },
      '__typename',
    );
    await hospital.mutate('patientCreate', {
      mrn: 'M1',
      familyName: 'Okafor',
      givenName: 'Jonathan',
    });
    await hospital.feed(['A01', { name: 'OKAFOR^JOHN' }], ['A08', { name: 'OKAFOR^JOHN' }]);

    const patient = () =>
      hospital.graph('{ patient(mrn: "M1") { familyName givenName birthDate } }');
    expect(await patient()).toEqual({
      familyName: 'Okafor',
      givenName: 'Jonathan',
      birthDate: '1971-04-12',
    });
    const { nodes } = await hospital.graph(
      '{ adtConflicts(resolved: false) { nodes { id kind differences { field ours theirs } } } }',
    );
    expect(nodes).toMatchObject([
      {
        kind: 'DEMOGRAPHIC_MISMATCH',
        differences: [{ field: 'givenName', ours: 'Jonathan', theirs: 'JOHN' }],
      },
    ]);
    expect(await hospital.notifications('adt')).toMatchObject([{ subjectId: nodes[0].id }]);

    await hospital.graph(
      `mutation { adtConflictResolve(id: "${nodes[0].id}", notes: "Asked him", takeTheirs: true) { id } }`,
    );
    expect(await patient()).toMatchObject({ givenName: 'JOHN' });
  });
});

describe('A40 and A34', () => {
  const merge = (kept, prior) => ({ mrn: kept, more: [`MRG|${prior}^^^H^MR`] });
  const ownerOf = async (hospital, visit) => {
    await system.settle();
    const { patient, invoices } = await hospital.stay(
      visit,
      'patient { id mrn } invoices { patient { id } }',
    );
    expect(invoices).toEqual([{ patient: { id: patient.id } }]);
    return patient.mrn;
  };

  test.each(['A40', 'A34'])(
    '%s moves stays and invoices to the survivor, and the old MRN still leads there',
    async (trigger) => {
      const hospital = await system.hospital();
      await hospital.feed(
        ['A01', { mrn: 'OLD' }],
        ['A03', { mrn: 'OLD' }],
        ['A01', { mrn: 'OLD', visit: 'V2' }],
        ['A28', { mrn: 'NEW' }],
      );
      await hospital.feed(
        [trigger, merge('NEW', 'OLD')],
        [trigger, merge('NEW', 'OLD')],
        ['A03', { mrn: 'OLD', visit: 'V2', name: 'STALE' }],
      );

      expect([await ownerOf(hospital, 'V1'), await ownerOf(hospital, 'V2')]).toEqual([
        'NEW',
        'NEW',
      ]);
      expect(
        await hospital.graph(
          '{ patient(mrn: "OLD") { mrn familyName formerMrns admissions { status } } }',
        ),
      ).toEqual({
        mrn: 'NEW',
        familyName: 'OKAFOR',
        formerMrns: ['OLD'],
        admissions: [{ status: 'DISCHARGED' }, { status: 'DISCHARGED' }],
      });
    },
  );

  test('a chain of merges ends at the last survivor, and a circle is refused', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01', { mrn: 'A' }], ['A40', merge('B', 'A')], ['A40', merge('C', 'B')]);
    expect(await ownerOf(hospital, 'V1')).toBe('C');
    expect(await hospital.graph('{ patient(mrn: "A") { mrn } }')).toEqual({ mrn: 'C' });

    for (const pair of [merge('C', 'C'), merge('A', 'C')]) {
      expect(await refusalOf(hospital, 'A40', pair)).toBe(
        'AE A patient cannot be merged into itself.',
      );
    }
    expect(await refusalOf(hospital, 'A40', merge('D', 'A'))).toMatch(
      /^AE The duplicate has already been merged/,
    );
    expect(await refusalOf(hospital, 'A40')).toBe(
      'AE There is no identifier of the patient to merge in MRG-1 or MRG-4.',
    );
  });

  test('one message may hold several', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01', { mrn: 'A' }], ['A01', { mrn: 'B', visit: 'V2' }]);
    await hospital.feed(['A40', { mrn: 'X', more: ['MRG|A', 'PID|2||Y', 'MRG|B'] }]);
    expect([await ownerOf(hospital, 'V1'), await ownerOf(hospital, 'V2')]).toEqual(['X', 'Y']);
  });
});

test('each action is also a mutation', async () => {
  const hospital = await system.hospital();
  const [first, second] = await Promise.all(
    ['M1', 'M2'].map((mrn) =>
      hospital.mutate('patientCreate', { mrn, familyName: 'Okafor', phone: mrn }),
    ),
  );
  const { id } = await hospital.mutate('visitRegister', {
    patientId: first.id,
    visitNumber: 'V1',
    location: { ward: 'W1' },
  });
  await system.settle();
  const act = async (name, args = '') => {
    await hospital.graph(`mutation { admission${name}(id: "${id}" ${args}) { id } }`);
    const bill = await hospital.bill();
    return `${bill.status} ${bill.balance.total}`;
  };

  expect(await act('Correct', 'input: { admittedAt: "2026-03-01T08:00:00Z" }')).toBe('ACTIVE 0.00');
  expect(await act('ChangeClass', 'type: HOSPITALIZATION, at: "2026-03-01T09:00:00Z"')).toBe(
    'ACTIVE 3000.00',
  );
  expect(await act('Transfer', 'location: { ward: "ICU" }, at: "2026-03-02T00:00:00Z"')).toBe(
    'ACTIVE 6500.00',
  );
  expect(await act('CancelTransfer')).toBe('ACTIVE 3000.00');
  expect(await act('Discharge')).toBe('DISCHARGED 3000.00');
  expect(await act('CancelDischarge', 'reason: "Wrong patient"')).toBe('ACTIVE 3000.00');
  expect(await act('Cancel', 'reason: "Never came"')).toBe('CANCELLED 0.00');

  const mergeInto = (survivor) =>
    hospital.graph(
      `mutation { patientMerge(survivorId: "${survivor.id}", duplicateId: "${first.id}") { phone admissions { id } } }`,
    );
  await expect(mergeInto(first)).rejects.toMatchObject({
    code: 'BAD_USER_INPUT',
    reason: 'MERGE_INTO_ITSELF',
  });
  expect(await mergeInto(second)).toEqual({ phone: 'M2', admissions: [{ id }] });
  expect(
    await hospital.graph(
      `mutation { patientUpdate(id: "${first.id}", input: { givenName: "Ada", phone: null }) { mrn givenName phone } }`,
    ),
  ).toEqual({
    mrn: 'M2',
    givenName: 'Ada',
    phone: null,
  });
});

test('a stay that is ready for discharge can be invoiced, and what follows is issued at discharge', async () => {
  const hospital = await system.hospital();
  const id = await hospital.admit();
  await system.settle();
  await hospital
    .as('DOCTOR')
    .graph(`mutation { admissionMarkReadyForDischarge(id: "${id}") { readyForDischarge } }`);
  await hospital.graph(`mutation { invoiceGenerate(admissionId: "${id}") { id } }`);
  expect(await hospital.notifications()).toMatchObject([
    { kind: 'READY_FOR_DISCHARGE', subjectId: id },
  ]);

  await hospital.discharge(id, '2026-03-03T08:00:00Z');
  expect(documents(await hospital.bill())).toEqual([
    'INV-2026-0001 FINALIZED 1500.00',
    'INV-2026-0002 FINALIZED 1500.00',
  ]);
});

test("a stay's message log has what was accepted about it, and a dead letter can be closed with notes", async () => {
  const hospital = await system.hospital();
  await hospital.feed(['A01', { controlId: 'C1' }], ['A16', { controlId: 'C2' }]);
  expect(await refusalOf(hospital, 'A01', { mrn: 'M2' })).toBe(
    'AE Visit V1 belongs to another patient.',
  );
  expect(await refusalOf(hospital, 'A03', { at: '20260101' })).toBe(
    'AE The discharge cannot be before the admission.',
  );
  expect(await refusalOf(hospital, 'A03', { at: '20360106' })).toBe(
    'AE A stay cannot last more than 10 years.',
  );

  const { messages } = await hospital.stay(
    'V1',
    'messages { nodes { controlId applied warnings payload origin { transport } } }',
  );
  expect(messages.nodes).toMatchObject([
    {
      controlId: 'C2',
      applied: false,
      origin: { transport: 'MLLP' },
      payload: expect.stringContaining('ADT^A16'),
    },
    {
      controlId: 'C1',
      applied: true,
      warnings: ['The patient was not known, and has been registered.'],
    },
  ]);
  expect(await hospital.graph('{ adtConflicts { nodes { kind } } }')).toEqual({
    nodes: [{ kind: 'DUPLICATE_VISIT' }],
  });

  const [{ id }] = await hospital.deadLetters();
  const closed = await hospital.graph(
    `mutation { adtDeadLetterResolve(id: "${id}", notes: "A typo") { resolved resolutionNotes } }`,
  );
  expect(closed).toEqual({ resolved: true, resolutionNotes: 'A typo' });
  expect(await hospital.deadLetters('(resolved: false)')).toHaveLength(2);
});

test('a field map can be edited for one sender, and a dead letter is then read with it', async () => {
  const hospital = await system.hospital();
  expect(await refusalOf(hospital, 'A01', { visit: '', more: ['ZV1|x^V9'] })).toMatch(
    /^AE There is no visit number/,
  );
  const save = (places) =>
    hospital.mutate(
      'adtSourceSave',
      { ...hospital.sender, fieldMap: [{ field: 'visitNumber', places }] },
      'fieldMap { field places }',
    );
  await expect(save(['visit'])).rejects.toMatchObject({ fields: ['fieldMap.0.places.0'] });
  expect((await save(['ZV1-1.2'])).fieldMap).toContainEqual({
    field: 'visitNumber',
    places: ['ZV1-1.2'],
  });

  await hospital.graph(
    `mutation { adtDeadLetterRetry(id: "${(await hospital.deadLetters())[0].id}") { id } }`,
  );
  expect(await hospital.stay('V9', 'status')).toEqual({ status: 'ACTIVE' });
  expect(await refusalOf(hospital, 'A01')).toBe('AE There is no visit number in ZV1-1.2.');
});
