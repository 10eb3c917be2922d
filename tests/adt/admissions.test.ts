import { dayByDay, documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const ICU = 'ICU^R2^B2';
const [general, icu, meals] = ['1 x 1500.00', '1 x 5000.00', '1 x 150.00'];

const flagsOf = async (hospital, visit = 'V1') =>
  (await hospital.stay(visit, 'reviewFlags { kind }')).reviewFlags.map(({ kind }) => kind).sort();

const wardsOf = async (hospital) =>
  (await hospital.stay('V1', 'movements { location { ward } }')).movements.map(
    ({ location }) => location.ward,
  );

describe('A04, A06 and A07', () => {
  test('a visit that is only registered earns no room days until it is admitted', async () => {
    const hospital = await system.hospital({ settings: { dailyMealRate: 150 } });
    await hospital.feed(
      ['A04', { patientClass: 'E' }],
      ['A02', { at: '20260106080000', patientClass: '' }],
    );
    expect(await hospital.stay('V1', 'type balance { total }')).toEqual({
      type: 'EMERGENCY',
      balance: { total: '0.00' },
    });

    await hospital.feed(['A01', { at: '20260106070000' }], ['A04', { patientClass: 'O' }]);
    expect(dayByDay(await hospital.bill())).toEqual({ '01-06': [general, meals] });
  });

  test('a change of class counts from its own day', async () => {
    const hospital = await system.hospital();
    await hospital.feed(
      ['A04', { patientClass: 'I' }],
      ['A06', { at: '20260106220000', patientClass: '', location: '' }],
      ['A07', { at: '20260108090000', patientClass: 'O' }],
      ['A03', { at: '20260109090000' }],
    );
    expect(dayByDay(await hospital.bill())).toEqual({ '01-06': [general], '01-07': [general] });
  });

  test('a registered visit that is transferred as an inpatient is flagged, once', async () => {
    const hospital = await system.hospital();
    await hospital.feed(
      ['A04', { patientClass: 'E' }],
      ['A02', { at: '20260105130000', patientClass: 'E' }],
    );
    expect(await flagsOf(hospital)).toEqual([]);
    await hospital.feed(['A02', { at: '20260106080000' }], ['A02', { at: '20260107080000' }]);
    expect(await flagsOf(hospital)).toEqual(['INPATIENT_NOT_ADMITTED']);
  });

  test.each([
    ['MRG|||V1', [0, 1, 2, 3]],
    ['MRG|||ACCOUNT||V1', [0, 3, 1, 2]],
    ['MRG|||||V1', [3, 2, 1, 0]],
  ])(
    'an A06 with a new number follows %s, in the order %j, and the old number still leads there',
    async (mrg, order) => {
      const hospital = await system.hospital();
      const events = [
        ['A04', { patientClass: 'O' }],
        ['A06', { visit: 'V2', at: '20260106080000', more: [mrg] }],
        ['A02', { at: '20260107000000', location: ICU }],
        ['A03', { visit: 'V2', at: '20260107090000' }],
      ];
      await hospital.send(...order.map((index) => hospital.message(...events[index])));
      await hospital.feed(['A04', { patientClass: 'O' }]);

      expect(dayByDay(await hospital.bill('V2'))).toEqual({ '01-06': [general], '01-07': [icu] });
      expect(await hospital.graph('{ admissions { nodes { visitNumber status } } }')).toEqual({
        nodes: [{ visitNumber: 'V2', status: 'DISCHARGED' }],
      });
      expect(await hospital.deadLetters('(resolved: false)')).toEqual([]);
    },
  );

  test("an A06 cannot take over another patient's visit", async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A04']);
    const a06 = hospital.message('A06', { mrn: 'M2', visit: 'V2', more: ['MRG|||V1'] });
    expect(await hospital.send(a06)).toMatchObject([
      { error: 'Visit V1 belongs to another patient.' },
    ]);
  });
});

describe('an A01 for a stay that has movements', () => {
  const pv1 = { 44: '20260105120000' };

  test('from the emergency department gives its bed from its own time', async () => {
    const hospital = await system.hospital();
    const admission = ['A01', { at: '20260105180000', location: ICU, pv1 }];
    await hospital.feed(
      ['A04', { patientClass: 'E', location: 'TRIAGE' }],
      ['A02', { at: '20260105130000', patientClass: 'E', location: 'ER' }],
      admission,
      admission,
      ['A03', { at: '20260106090000' }],
    );
    expect(await wardsOf(hospital)).toEqual(['TRIAGE', 'ER', 'ICU']);
    expect(await hospital.stay('V1', 'type')).toEqual({ type: 'HOSPITALIZATION' });
    expect(dayByDay(await hospital.bill())).toEqual({
      '01-05': ['0.5 x 1500.00', '0.5 x 5000.00'],
      '01-06': [icu],
    });
  });

  test.each([
    ['the current bed changes nothing', ICU, '20260105120000', ['W1', 'ICU']],
    ['the current bed, later, changes nothing', ICU, '20260108080000', ['W1', 'ICU']],
    ['the first bed, later, changes nothing', 'W1^R1^B1', '20260108080000', ['W1', 'ICU']],
    ['another bed corrects the first', 'W2', '20260105120000', ['W2', 'ICU']],
    ['another bed, later, is a move', 'W2', '20260108080000', ['W1', 'ICU', 'W2']],
  ])('with %s', async (_, location, at, wards) => {
    const hospital = await system.hospital();
    await hospital.feed(
      ['A01'],
      ['A02', { at: '20260107000000', location: ICU }],
      ['A01', { at, location, pv1 }],
    );
    expect(await wardsOf(hospital)).toEqual(wards);
  });

  test('with the class that an A07 gave keeps the days before it', async () => {
    const hospital = await system.hospital();
    await hospital.feed(
      ['A01'],
      ['A07', { at: '20260106090000', patientClass: 'O' }],
      ['A01', { patientClass: 'O' }],
    );
    expect(dayByDay(await hospital.bill())).toEqual({ '01-05': [general] });
  });
});

test('a message that waits for its admission is applied though its patient has been merged since', async () => {
  const hospital = await system.hospital();
  await hospital.send(hospital.message('A03', { mrn: 'OLD', at: '20260106090000' }));
  await hospital.feed(['A40', { mrn: 'NEW', more: ['MRG|OLD'] }], ['A01', { mrn: 'NEW' }]);
  expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 3000.00']);
});

test('a discharge with no hour, on the day of admission, takes the time of admission', async () => {
  const hospital = await system.hospital({ settings: { timeZone: 'America/New_York' } });
  const at = '20260105210000';
  await hospital.feed(['A01', { at }], ['A01', { at, visit: 'V2' }]);
  for (const early of ['20260104', '202601052000'])
    expect(await hospital.send(hospital.message('A03', { at: early }))).toMatchObject([
      { code: 'AE' },
    ]);

  await hospital.feed(['A03', { at: '20260105' }], ['A03', { at: '20260105' }]);
  await hospital.post('/integrations/adt/events', {
    event_type: 'discharge',
    discharge_datetime: '2026-01-05',
    source_system: hospital.sender.application,
    patient_mrn: 'M1',
    admission_id: 'V2',
  });
  for (const visit of ['V1', 'V2'])
    expect(await hospital.stay(visit, 'dischargedAt')).toEqual({
      dischargedAt: '2026-01-06T02:00:00.000Z',
    });
});
