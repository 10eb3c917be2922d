import { groupOf, TRIGGERS } from '@wardledger/adt/formats';
import { useSystem } from '../support/system.js';
import { answers, doubtsOf, ICU, jan, kindsNotified, mrg, on, published } from './story.js';

const system = useSystem();
const quietly = () => system.hospital({ settings: null, rates: {} });
const lastDoubts = async (hospital, visit = 'V1') =>
  (await published(system, hospital, visit)).at(-1).data.doubts ?? [];

describe('one patient in two beds', () => {
  const second = { visit: 'V2', location: 'GENERAL^R1^B2' };
  const BOTH = [
    on('A01', jan(10)),
    on('A01', jan(10, 10), second),
    on('A03', jan(12)),
    on('A03', jan(12), second),
  ];
  const issued = async (hospital, visit) =>
    (await hospital.bill(visit)).invoices.some(({ number }) => number);

  test('is a doubt on both stays that holds their invoices, and a billing manager can dismiss it', async () => {
    const hospital = await system.hospital();
    await hospital.feed(...BOTH);
    for (const visit of ['V1', 'V2']) {
      const discharge = (await published(system, hospital, visit)).find(({ type }) =>
        type.endsWith('.discharged'),
      );
      expect(discharge.data.doubts).toEqual([
        {
          kind: 'OVERLAPPING_STAYS',
          message: expect.stringContaining('by more than a day'),
          holdsInvoice: true,
          until: null,
        },
      ]);
      expect(await issued(hospital, visit)).toBe(false);
    }

    const manager = hospital.as('BILLING_MANAGER');
    const [{ id }] = (await manager.graph('{ admission(visitNumber: "V1") { doubts { id } } }'))
      .doubts;
    await manager.call('adtReviewFlagResolve', { id, notes: 'Twins, under one MRN.' });
    await hospital.feed(on('A08', jan(13), { pv1: { 20: 'SELF' } }));
    expect([
      await lastDoubts(hospital),
      await issued(hospital, 'V1'),
      await issued(hospital, 'V2'),
    ]).toEqual([[], true, false]);
  });

  test.each([
    ['a cancellation', on('A11', jan(13), second)],
    ['a corrected time', on('A08', jan(13), { ...second, pv1: { 44: jan(11, 10) } })],
    ['a leave', on('A21', jan(11), second)],
    ['a move', on('A45', jan(13), { ...second, mrn: 'M2', ...mrg({ visit: 'V2' }) })],
  ])('clears on both with %s of one', async (_, event) => {
    const hospital = await quietly();
    await hospital.feed(...BOTH, event);
    expect([await lastDoubts(hospital), await lastDoubts(hospital, 'V2')]).toEqual([[], []]);
    expect((await hospital.stay('V1', 'reviewFlags { resolvedByName }')).reviewFlags).toEqual([
      { resolvedByName: 'system' },
    ]);
  });

  test('shows when a merge makes the two patients one', async () => {
    const hospital = await quietly();
    await hospital.feed(
      BOTH[0],
      on('A01', jan(10), { ...second, mrn: 'M2' }),
      on('A40', jan(11), mrg({ mrn: 'M2' })),
    );
    expect([await doubtsOf(hospital), await doubtsOf(hospital, 'V2')]).toEqual([
      ['OVERLAPPING_STAYS'],
      ['OVERLAPPING_STAYS'],
    ]);
  });

  test('becomes a doubt by time alone while both stays are open', async () => {
    const hospital = await quietly();
    await hospital.feed(on('A01', '20260301120000'), on('A01', '20260302080000', second));
    expect(await doubtsOf(hospital)).toEqual([]);
    system.setTime('2026-03-03T08:05:00Z');
    await system.runJobs('adt');
    expect([await lastDoubts(hospital), await lastDoubts(hospital, 'V2')]).toMatchObject([
      [{ holdsInvoice: true }],
      [{ holdsInvoice: true }],
    ]);
  });
});

test('a discharge in the future is a doubt until a day before it', async () => {
  const hospital = await quietly();
  await hospital.feed(on('A01', jan(10)), on('A03', '20260310090000'));
  expect(await lastDoubts(hospital)).toMatchObject([
    { kind: 'DATED_IN_FUTURE', holdsInvoice: true, until: '2026-03-09T09:00:00.000Z' },
  ]);
  system.setTime('2026-03-09T09:00:00Z');
  await system.runJobs('adt');
  expect([await lastDoubts(hospital), await doubtsOf(hospital)]).toEqual([[], []]);
});

test('a ward that the register does not know is notified once, and its stays can be corrected when it does', async () => {
  const hospital = await system.hospital({ rates: { 'ROOM-GENERAL': 640, 'ROOM-ICU': 2900 } });
  await hospital.mutate('wardSave', { code: 'MED', name: 'Medicine', bedType: 'GENERAL' });
  const other = { visit: 'V2', mrn: 'M2', location: 'Coronary care' };
  await hospital.feed(
    on('A01', jan(10), { location: 'Coronary care' }),
    on('A03', jan(10, 18)),
    on('A01', jan(10), other),
  );
  expect([(await hospital.bill()).balance.total, await doubtsOf(hospital)]).toEqual([
    '640.00',
    ['BED_TYPE_GUESSED'],
  ]);

  await hospital.mutate('wardSave', { code: 'CCU', name: 'CORONARY CARE', bedType: 'ICU' });
  await hospital.mutate('bedSave', { wardCode: 'CCU', code: 'B1', bedType: 'ICU' });
  expect(await kindsNotified(hospital)).toEqual(['BED_TYPE_GUESSED', 'STAYS_CORRECTABLE']);
  const manager = hospital.as('BILLING_MANAGER');
  const offered = await manager.graph('{ admissionsWithGuessedBeds { id visitNumber } }');
  expect(offered.map(({ visitNumber }) => visitNumber)).toEqual(['V2', 'V1']);

  await manager.call('admissionApplyRegister', { id: offered[1].id });
  // A late message has the stay worked out again, and must not bring the guess back.
  await hospital.feed(on('A08', jan(10, 12), { location: '' }));
  expect([(await hospital.bill()).balance.total, await doubtsOf(hospital)]).toEqual([
    '2900.00',
    [],
  ]);
  await expect(manager.call('admissionApplyRegister', { id: offered[1].id })).rejects.toMatchObject(
    { reason: 'NOTHING_TO_CORRECT' },
  );
});

test('an unknown financial class is a doubt until the settings have it', async () => {
  const hospital = await quietly();
  const allow = (financialClasses) =>
    hospital.mutate('adtSettingsUpdate', { financialClasses }, '__typename');
  await allow(['SELF']);
  await hospital.feed(on('A01', jan(10), { pv1: { 20: 'GOLD' } }), on('A03', jan(11)));
  expect(await doubtsOf(hospital)).toEqual(['UNKNOWN_FINANCIAL_CLASS']);
  await allow(['SELF', 'GOLD']);
  await system.runJobs('adt');
  expect(await doubtsOf(hospital)).toEqual([]);
});

describe('a training message', () => {
  const training = on('A01', jan(10), { processingId: 'T' });

  test('is a doubt only from a sender that has been in production', async () => {
    const hospital = await quietly();
    await hospital.feed(
      training,
      on('A28', jan(10), { mrn: 'M2', visit: '' }),
      on('A01', jan(10), { processingId: 'D', visit: 'V2', mrn: 'M2' }),
    );
    await system.restart();
    await hospital.feed(on('A01', jan(10), { processingId: 'T', visit: 'V3', mrn: 'M3' }));
    expect(await Promise.all(['V1', 'V2', 'V3'].map((it) => doubtsOf(hospital, it)))).toEqual([
      [],
      ['TEST_MESSAGE'],
      ['TEST_MESSAGE'],
    ]);
  });

  test('that cancels a real stay leaves a doubt on it, where a real cancellation clears one', async () => {
    const hospital = await quietly();
    const second = { visit: 'V2', mrn: 'M2' };
    await hospital.feed(
      on('A01', jan(10)),
      on('A11', jan(11), { processingId: 'T' }),
      on('A08', jan(12)),
      on('A01', jan(10), { ...second, processingId: 'T' }),
      on('A11', jan(11), second),
    );
    expect([await doubtsOf(hospital), await doubtsOf(hospital, 'V2')]).toEqual([
      ['TEST_MESSAGE'],
      [],
    ]);
  });

  test.each([
    [
      { productionOnly: true },
      'AR MSH-11 is T, and this sender may send only production messages.',
    ],
    [{ enabled: false }, expect.stringMatching(/^AR The sender .* is disabled/)],
  ])('from a source with %j is rejected, and nothing is kept', async (source, answer) => {
    const hospital = await system.hospital({ settings: null, rates: {}, source });
    expect(await answers(hospital, training)).toEqual([answer]);
    expect([await hospital.stay(), await hospital.deadLetters()]).toEqual([null, []]);
  });
});

test('the first dead letter of each run is notified', async () => {
  const hospital = await quietly();
  const bad = on('A01', jan(10), { visit: '' });
  await answers(hospital, bad, bad, bad);
  expect(await kindsNotified(hospital)).toEqual(['ADT_MESSAGE_REFUSED']);
  await answers(hospital, on('A01', jan(10)), bad, bad);
  expect(await kindsNotified(hospital)).toEqual(['ADT_MESSAGE_REFUSED', 'ADT_MESSAGE_REFUSED']);
});

test('a trigger that is not applied is a doubt on the stay that it names, whenever that comes, or else is notified', async () => {
  const hospital = await quietly();
  await hospital.feed(on('A37', jan(11)));
  expect(await kindsNotified(hospital)).toEqual(['ADT_MESSAGE_NOT_APPLIED']);
  await hospital.feed(on('A01', jan(10)), on('Z99', jan(12)));
  expect([await doubtsOf(hospital), (await kindsNotified(hospital)).length]).toEqual([
    ['MESSAGE_NOT_APPLIED', 'MESSAGE_NOT_APPLIED'],
    1,
  ]);
});

test('an A37 that names a stay of only one of its patients is a doubt there, and is not notified', async () => {
  const hospital = await quietly();
  await hospital.feed(on('A01', jan(10)), on('A37', jan(11), { more: ['PID|2||M2^^^H^MR'] }));
  expect([await doubtsOf(hospital), await kindsNotified(hospital)]).toEqual([
    ['MESSAGE_NOT_APPLIED'],
    [],
  ]);
});

test.each(['A23', 'A29'])(
  'an %s cancels nothing, and is a doubt only before the stay is invoiced',
  async (trigger) => {
    const hospital = await quietly();
    await hospital.feed(
      on('A01', jan(10)),
      on('A03', jan(11)),
      on('A01', jan(12), { visit: 'V2' }),
    );
    await hospital.feed(
      on(trigger, jan(13)),
      on(trigger, jan(13), { visit: trigger === 'A23' ? 'V2' : '' }),
    );
    expect([
      await doubtsOf(hospital),
      [...new Set(await doubtsOf(hospital, 'V2'))],
      await kindsNotified(hospital),
    ]).toEqual([[], ['MESSAGE_NOT_APPLIED'], []]);
    expect(await hospital.graph('{ admissions(status: CANCELLED) { totalCount } }')).toEqual({
      totalCount: 0,
    });
  },
);

test('no accepted message that is not harmless says something new and leaves no trace', async () => {
  const hospital = await quietly();
  const STATE =
    'visitNumber status accountNumber patient { mrn phone } leaves { from } movements { at } doubts { kind }';
  const traceless = [];
  for (const trigger of [...Object.keys(TRIGGERS), 'A99'].filter(
    (it) => groupOf(it) !== 'HARMLESS',
  )) {
    // With an MRG and without, since one that lacks what its trigger needs must not pass in silence either.
    for (const hasMrg of [true, false]) {
      const [mrn, visit, account] = ['M', 'V', 'A'].map((it) => `${it}-${trigger}-${hasMrg}`);
      await answers(hospital, on('A01', jan(10), { mrn, visit, pid: { 18: account } }));
      const before = await hospital.stay(visit, STATE);
      const fields = { mrn, visit, location: ICU, pid: { 13: '555-0100', 18: `${account}-NEW` } };
      const [answer] = await answers(
        hospital,
        on(trigger, jan(11), { ...fields, ...(hasMrg && mrg({ mrn, visit, account })) }),
      );
      const isUnchanged =
        JSON.stringify(await hospital.stay(visit, STATE)) === JSON.stringify(before);
      if (answer === 'AA' && isUnchanged) traceless.push(`${trigger} ${hasMrg}`);
    }
  }
  expect(traceless).toEqual([]);
});
