import { dayByDay, documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const ICU = 'ICU^R2^B2';
const [general, icu] = ['1 x 1500.00', '1 x 5000.00'];

const refusalOf = async (hospital, trigger, fields = {}) => {
  const [{ code, error }] = await hospital.send(hospital.message(trigger, fields));
  return `${code} ${error}`;
};

const flagsOf = async (hospital, visit = 'V1') =>
  (await hospital.stay(visit, 'reviewFlags { kind }')).reviewFlags.map(({ kind }) => kind).sort();

const wardsOf = async (hospital) =>
  (await hospital.stay('V1', 'movements { location { ward } }')).movements.map(
    ({ location }) => location.ward,
  );

/** Sends a message whose EVN-2 says when it was recorded. */
async function record(hospital, recordedAt: string, trigger: string, fields) {
  const message = hospital.message(trigger, fields).replace(/(EVN\|\w+\|)/, `$1${recordedAt}`);
  expect(await hospital.send(message)).toMatchObject([{ code: 'AA' }]);
}

describe('A11', () => {
  async function stayWithEverything() {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    const { id } = await hospital.bill();
    const { give } = await hospital.prescribe(id);
    await give();
    await hospital.mutate('chargeCreate', {
      admissionId: id,
      type: 'LAB',
      description: 'Blood count',
      quantity: 1,
      unitPrice: 250,
    });
    await system.settle();
    return { hospital, give };
  }

  test('reverses every charge and cancels the draft, and nothing more can happen to the stay', async () => {
    const { hospital, give } = await stayWithEverything();
    await hospital.feed(['A11', { at: '20260105130000' }], ['A11', { at: '20260105140000' }]);

    const bill = await hospital.bill();
    expect(bill).toMatchObject({ status: 'CANCELLED', balance: { total: '0.00', days: [] } });
    expect([documents(bill), bill.chargeHistory.length]).toEqual([['- CANCELLED 0.00'], 6]);
    await expect(give()).rejects.toMatchObject({ reason: 'ADMISSION_NOT_ACTIVE' });
    for (const trigger of ['A02', 'A03'])
      expect(await refusalOf(hospital, trigger)).toBe('AE The admission has been cancelled.');
  });

  test('credits an invoice that was already issued', async () => {
    const { hospital } = await stayWithEverything();
    await hospital.feed(['A03']);
    await hospital.feed(['A11']);
    const bill = await hospital.bill();
    expect(documents(bill)).toEqual([
      'INV-2026-0001 CANCELLED 1775.00',
      'CN-2026-0001 FINALIZED -1775.00',
    ]);
    expect(bill.invoices.map(({ balance }) => balance)).toEqual(['0.00', '0.00']);
  });

  test('is undone by an A01 dated after it, and not by one dated before', async () => {
    const { hospital } = await stayWithEverything();
    await hospital.feed(['A11', { at: '20260105130000' }], ['A01', { at: '20260105123000' }]);
    expect(await hospital.bill()).toMatchObject({ status: 'CANCELLED' });

    await hospital.feed(
      ['A01', { at: '20260106080000', location: ICU }],
      ['A03', { at: '20260106200000' }],
    );
    expect(documents(await hospital.bill())).toEqual([
      '- CANCELLED 0.00',
      'INV-2026-0001 FINALIZED 5025.00',
    ]);
  });

  test.each([
    ['a later EVN-6', { at: '20260105140000' }],
    ['the same EVN-6', { at: '20260105130000' }],
    ['a later MSH-7', { at: '' }],
  ])('is undone by an A01 with the first time of admission, no EVN-2 and %s', async (_, fields) => {
    const hospital = await system.hospital();
    await hospital.feed(
      ['A01'],
      ['A11', { at: '20260105130000' }],
      ['A01', { ...fields, pv1: { 44: '20260105120000' } }],
    );
    expect(await hospital.stay('V1', 'status admittedAt')).toEqual({
      status: 'ACTIVE',
      admittedAt: '2026-01-05T12:00:00.000Z',
    });
  });
});

describe('A12', () => {
  const [first, second] = [
    { at: '20260106080000', location: ICU },
    { at: '20260107080000', location: 'W2' },
  ];

  test.each([
    [second.at, []],
    ['20260107090000', ['CANCELLED_TRANSFER_ASSUMED']],
  ])('at %s takes back one transfer, however often it is restated', async (at, flags) => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A02', first], ['A02', second], ['A12', { at }], ['A12', { at }]);
    expect([await wardsOf(hospital), await flagsOf(hospital)]).toEqual([['W1', 'ICU'], flags]);
  });

  test('never takes back a transfer later than itself', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A02', second]);
    expect(await refusalOf(hospital, 'A12', first)).toBe('AE The stay has no transfer to cancel.');
    await hospital.feed(['A02', first], ['A12', { at: '20260106090000' }]);
    expect(await wardsOf(hospital)).toEqual(['W1', 'W2']);
  });

  test('that comes before its transfer ends as if it had come after', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A02', first], ['A12', second], ['A02', second], ['A12', second]);
    expect(await wardsOf(hospital)).toEqual(['W1', 'ICU']);
  });

  test.each([first.at, second.at])(
    'leaves room for the right transfer at its own time, %s',
    async (at) => {
      const hospital = await system.hospital();
      await hospital.feed(['A01'], ['A02', first]);
      await record(hospital, second.at, 'A12', { at });
      await record(hospital, second.at, 'A02', { at, location: 'W3' });
      expect(await wardsOf(hospital)).toEqual(['W1', 'W3']);
    },
  );

  test('in JSON names its transfer by transfer_datetime', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A02', first], ['A02', second]);
    await hospital.post('/integrations/adt/events', {
      event_type: 'cancel_transfer',
      event_timestamp: '2026-01-08T08:00:00Z',
      transfer_datetime: '2026-01-06T08:00:00Z',
      patient_mrn: 'M1',
      admission_id: 'V1',
    });
    expect([await wardsOf(hospital), await flagsOf(hospital)]).toEqual([['W1', 'W2'], []]);
  });

  test('takes back the transfer that it names, or else the last before it, with its price', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    expect(await refusalOf(hospital, 'A12')).toBe('AE The stay has no transfer to cancel.');
    await hospital.feed(
      ['A02', { at: '20260106000000', location: ICU }],
      ['A02', { at: '20260107000000', location: ICU }],
    );

    await hospital.feed(['A12', { at: '20260106000000' }]);
    expect(dayByDay(await hospital.bill())).toEqual({
      '01-05': [general],
      '01-06': [general],
      '01-07': [icu],
    });
    await hospital.feed(['A12', { at: '20260107090000' }]);
    expect(dayByDay(await hospital.bill())).toEqual({
      '01-05': [general],
      '01-06': [general],
      '01-07': [general],
    });
  });

  test('gives back the days of a transfer that was mistyped into next year', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01', { at: '20260301120000' }], ['A02', { at: '20270302080000' }]);
    expect(await hospital.stay('V1', 'reviewFlags { kind }')).toEqual({
      reviewFlags: [{ kind: 'DATED_IN_FUTURE' }],
    });
    await hospital.feed(['A12', { at: '20270302080000' }]);
    expect(dayByDay(await hospital.bill())).toEqual({ '03-01': [general], '03-02': [general] });
  });
});

describe('A13', () => {
  test('that was recorded before the discharge is ignored and flagged', async () => {
    const hospital = await system.hospital();
    await hospital.feed(
      ['A01'],
      ['A03', { at: '20260107090000' }],
      ['A13', { at: '20260106100000' }],
    );
    expect(documents(await hospital.bill())).toEqual(['INV-2026-0001 FINALIZED 4500.00']);
    expect(await flagsOf(hospital)).toEqual(['MESSAGE_OUT_OF_DATE']);
  });

  test.each([
    ['was entered ahead of its time', '20260106080000', '20260107090000', '20260106100000'],
    ['was mistyped into next year', '', '20270107090000', '20260302100000'],
    ['it names by its time', '20260107100000', '20260107090000', '20260107090000'],
  ])('cancels a discharge that %s', async (_, recordedAt, dischargedAt, at) => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    await record(hospital, recordedAt, 'A03', { at: dischargedAt });
    await hospital.feed(['A13', { at }]);
    expect(await hospital.stay('V1', 'status')).toEqual({ status: 'ACTIVE' });
  });

  test('credits the unpaid invoice, returns its charges to a draft, and the second discharge bills the whole stay', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01']);
    expect(await refusalOf(hospital, 'A13')).toBe('AE The stay has no discharge to cancel.');
    await hospital.feed(['A03', { at: '20260106090000' }]);
    await hospital.feed(['A13', { at: '20260106100000' }]);

    const recalled = ['INV-2026-0001 CANCELLED 3000.00', 'CN-2026-0001 FINALIZED -3000.00'];
    const reopened = await hospital.bill();
    expect([reopened.status, ...documents(reopened)]).toEqual([
      'ACTIVE',
      ...recalled,
      '- DRAFT 3000.00',
    ]);

    await (await hospital.prescribe(reopened.id)).give();
    await hospital.feed(['A03', { at: '20260107090000' }]);
    expect(documents(await hospital.bill())).toEqual([
      ...recalled,
      'INV-2026-0002 FINALIZED 4525.00',
    ]);
  });

  test('and a new discharge straight after come to the same', async () => {
    const hospital = await system.hospital();
    await hospital.feed(['A01'], ['A03', { at: '20260107090000' }]);
    await hospital.feed(['A13', { at: '20260107100000' }], ['A03', { at: '20260106090000' }]);
    expect(documents(await hospital.bill())).toEqual([
      'INV-2026-0001 CANCELLED 4500.00',
      'CN-2026-0001 FINALIZED -4500.00',
      'INV-2026-0002 FINALIZED 3000.00',
    ]);
  });
});
