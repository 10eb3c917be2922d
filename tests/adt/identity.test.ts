import { useSystem } from '../support/system.js';
import { answers, doubtsOf, jan, kindsNotified, mrg, on } from './story.js';

const system = useSystem();
const open = () => system.hospital({ settings: null, rates: {} });
const patientOf = async (hospital, visit, fields = 'mrn familyName') =>
  (await hospital.stay(visit, `patient { ${fields} }`)).patient;

describe('one number under two assigning authorities', () => {
  const ruth = { mrn: '4400', authority: 'SITE', name: 'ADLER^RUTH', pid: { 7: '19400105' } };
  const tunde = {
    mrn: '4400',
    authority: 'SOUTH',
    name: 'BAKO^TUNDE',
    pid: { 7: '20010930' },
    visit: 'V2',
  };

  test("is two patients, and a message with no authority takes its sender's last", async () => {
    const hospital = await open();
    await hospital.feed(
      on('A01', jan(10), ruth),
      on('A01', jan(10), tunde),
      on('A03', jan(11), { ...tunde, authority: '' }),
    );
    await hospital.feed(
      on('A04', jan(12), { ...tunde, authority: '', visit: 'V3', patientClass: 'O' }),
    );
    expect(
      await Promise.all(['V1', 'V2', 'V3'].map((visit) => patientOf(hospital, visit))),
    ).toEqual([
      { mrn: '4400', familyName: 'ADLER' },
      { mrn: '4400@SOUTH', familyName: 'BAKO' },
      { mrn: '4400@SOUTH', familyName: 'BAKO' },
    ]);
    expect(await answers(hospital, on('A03', jan(11), { ...tunde, visit: 'V1' }))).toEqual([
      'AE Visit V1 belongs to another patient.',
    ]);
  });

  test('on a known visit is its patient, with a doubt and nothing overwritten, unless it is an admission', async () => {
    const hospital = await open();
    const onHers = { ...tunde, visit: 'V1' };
    expect(
      await answers(
        hospital,
        on('A01', jan(10), ruth),
        on('A01', jan(11), onHers),
        on('A02', jan(12), onHers),
      ),
    ).toEqual(['AA', 'AE Visit V1 belongs to another patient.', 'AA']);
    expect([await patientOf(hospital, 'V1'), await doubtsOf(hospital)]).toEqual([
      { mrn: '4400', familyName: 'ADLER' },
      ['IDENTITY_UNCERTAIN'],
    ]);
  });

  test("with no authority on a known visit is that visit's patient, unless the details are the other's", async () => {
    const hospital = await open();
    await hospital.feed(on('A01', jan(10), ruth), on('A01', jan(10), tunde));
    expect(
      await answers(
        hospital,
        on('A02', jan(11), { ...tunde, authority: '', visit: 'V1' }),
        on('A03', jan(12), { ...ruth, authority: '' }),
        on('A31', jan(12), ruth),
        on('A03', jan(13), { ...tunde, authority: '' }),
      ),
    ).toEqual(['AE Visit V1 belongs to another patient.', 'AA', 'AA', 'AA']);
    expect([await patientOf(hospital, 'V1'), await patientOf(hospital, 'V2')]).toEqual([
      { mrn: '4400', familyName: 'ADLER' },
      { mrn: '4400@SOUTH', familyName: 'BAKO' },
    ]);
  });

  test.each(['A40', 'A47'])('is not confused by an %s under the second', async (trigger) => {
    const hospital = await open();
    await hospital.feed(on('A01', jan(10), ruth), on('A01', jan(10), tunde));
    await hospital.feed(
      on(trigger, jan(11), { ...tunde, mrn: '5500', more: ['MRG|4400^^^SOUTH^MR'] }),
      on('A03', jan(12), tunde),
    );
    expect([(await patientOf(hospital, 'V1')).mrn, (await patientOf(hospital, 'V2')).mrn]).toEqual([
      '4400',
      '5500',
    ]);
  });

  test('is one patient, with a doubt, if only the name differs; a move clears it', async () => {
    const hospital = await open();
    await hospital.feed(on('A28', jan(10), ruth), on('A01', jan(11), { ...tunde, pid: ruth.pid }));
    expect([(await patientOf(hospital, 'V2')).mrn, await doubtsOf(hospital, 'V2')]).toEqual([
      '4400',
      ['IDENTITY_UNCERTAIN'],
    ]);
    await hospital.feed(on('A45', jan(12), { ...tunde, mrn: '9', ...mrg({ visit: 'V2' }) }));
    expect(await doubtsOf(hospital, 'V2')).toEqual([]);
  });

  test('is notified instead when there is no stay to doubt', async () => {
    const hospital = await open();
    await hospital.feed(on('A28', jan(10), ruth), on('A31', jan(11), { ...tunde, pid: ruth.pid }));
    expect(await kindsNotified(hospital)).toEqual(['IDENTITY_UNCERTAIN']);
  });
});

test('an A40 merges a record that has no authority, however unlike the one that is kept', async () => {
  const hospital = await open();
  const unidentified = { mrn: 'TEMP', authority: '', name: 'DOE^JANE', pid: { 7: '19000101' } };
  await hospital.feed(on('A01', jan(10), unidentified), on('A40', jan(11), mrg({ mrn: 'TEMP' })));
  expect([await patientOf(hospital, 'V1'), await kindsNotified(hospital)]).toEqual([
    { mrn: 'M1', familyName: 'OKAFOR' },
    ['IDENTITY_UNCERTAIN'],
  ]);
});

test("the hospital's own id counts, whatever stands before it", async () => {
  const hospital = await open();
  const listing = (identifiers, more = {}) => ({ pid: { 3: identifiers }, ...more });
  await hospital.feed(
    on('A01', jan(10), listing('7002^^^SITE^PI')),
    on('A03', jan(11), listing('200000000000001^^^NAT^INS~7002^^^SITE^PI')),
    on('A01', jan(10), listing('999999999^^^SSA^SS~7003^^^SITE^PI', { visit: 'V2' })),
    on('A01', jan(10), listing('999999999^^^SSA^SS~7004^^^SITE^PI', { visit: 'V3' })),
  );
  expect(
    (await hospital.graph('{ admissions { nodes { status patient { mrn } } } }')).nodes.map(
      (it) => `${it.status} ${it.patient.mrn}`,
    ),
  ).toEqual(['ACTIVE 7004', 'ACTIVE 7003', 'DISCHARGED 7002']);
});

test('a placeholder is no MRN, in any format', async () => {
  const hospital = await open();
  expect(await answers(hospital, on('A01', jan(10), { mrn: 'NULL' }))).toEqual([
    'AE There is no patient identifier in PID-3: "NULL" is a placeholder.',
  ]);
  const event = {
    event_type: 'admission',
    event_timestamp: '2026-01-10',
    patient_mrn: '#n/a',
    admission_id: 'V1',
  };
  expect(await hospital.post('/integrations/adt/events', event)).toMatchObject({
    status: 'REFUSED',
  });
  await expect(
    hospital.mutate('patientCreate', { mrn: '0000', familyName: 'Eze' }),
  ).rejects.toMatchObject({ fields: ['mrn'] });
});

test("an A01 whose name and birth date both differ from its MRN's is a doubt", async () => {
  const hospital = await open();
  await hospital.feed(
    on('A28', jan(9)),
    on('A01', jan(10), { name: 'EZE^NGOZI' }),
    on('A03', jan(10, 12)),
    on('A01', jan(11), { visit: 'V2', name: 'PIKE^TOM', pid: { 7: '19900101' } }),
  );
  expect([await doubtsOf(hospital), await doubtsOf(hospital, 'V2')]).toEqual([
    [],
    ['IDENTITY_UNCERTAIN'],
  ]);
});

test('the later message has the last word on a name, and what it overwrote is kept', async () => {
  const hospital = await open();
  await hospital.feed(
    on('A01', jan(10)),
    on('A08', jan(12), { name: 'NEWER^NGOZI' }),
    on('A08', jan(11), { name: 'OLDER^NGOZI', pid: { 13: '555-0100' } }),
  );
  expect(
    await patientOf(hospital, 'V1', 'familyName phone changes { field before after userId }'),
  ).toMatchObject({
    familyName: 'NEWER',
    phone: '555-0100',
    changes: [
      {
        field: 'familyName',
        before: 'OKAFOR',
        after: 'NEWER',
        userId: `source:${hospital.sourceId}`,
      },
      { field: 'phone' },
    ],
  });
});

test('a message that only restates a name still outranks an older one', async () => {
  const hospital = await open();
  await hospital.feed(
    on('A01', jan(10)),
    on('A31', jan(12)),
    on('A31', jan(11), { name: 'TYPO^NGOZI' }),
  );
  expect(await patientOf(hospital, 'V1', 'familyName')).toEqual({ familyName: 'OKAFOR' });
});

test('a birth date that is only a year, or no date at all, refuses nothing', async () => {
  const hospital = await open();
  const born = async (day, birth) => {
    await hospital.feed(on(day === 10 ? 'A01' : 'A02', jan(day), { pid: { 7: birth } }));
    return Object.values(await patientOf(hospital, 'V1', 'birthDate birthYear'));
  };
  expect(await born(10, '19580000')).toEqual([null, 1958]);
  expect(await born(11, '19580714')).toEqual(['1958-07-14', 1958]);
  expect(await born(12, '19580700')).toEqual(['1958-07-14', 1958]);
  expect(await born(13, '19580231')).toEqual(['1958-07-14', 1958]);
  expect(await born(14, '1960')).toEqual([null, 1960]);
});

test('the middle name, address, disposition, diagnoses and guarantor are kept', async () => {
  const hospital = await open();
  const more = [
    'DG1|1||J18.9^Pneumonia^I10|||A',
    'GT1|1||OKAFOR^CHIDI||4 Mill Lane^^Ashby|555-0101|||||SPO',
  ];
  await hospital.feed(
    on('A01', jan(10), {
      name: 'OKAFOR^NGOZI^ADA',
      pid: { 11: '12 Elm Road^Flat 2^Ashby^ON^K1A0B1^CAN' },
      more,
    }),
    on('A03', jan(11), { pv1: { 36: 'HOME' } }),
  );
  const fields = `disposition diagnoses { code description codingSystem type } guarantor { givenName relationship phone address { city } }
    patient { middleName address { line city state postalCode country } }`;
  expect(await hospital.stay('V1', fields)).toEqual({
    disposition: 'HOME',
    diagnoses: [{ code: 'J18.9', description: 'Pneumonia', codingSystem: 'I10', type: 'A' }],
    guarantor: {
      givenName: 'CHIDI',
      relationship: 'SPO',
      phone: '555-0101',
      address: { city: 'Ashby' },
    },
    patient: {
      middleName: 'ADA',
      address: {
        line: '12 Elm Road, Flat 2',
        city: 'Ashby',
        state: 'ON',
        postalCode: 'K1A0B1',
        country: 'CAN',
      },
    },
  });
  await expect(
    hospital.as('RECEPTIONIST').graph('{ admission(visitNumber: "V1") { diagnoses { code } } }'),
  ).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await hospital.feed(on('A13', jan(12)));
  expect(await hospital.stay('V1', 'disposition')).toEqual({ disposition: null });
});
