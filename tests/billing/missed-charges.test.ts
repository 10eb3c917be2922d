import pg from 'pg';
import { openDesk, refused } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { losing } from '../support/losing.js';
import { useSystem } from '../support/system.js';

const system = useSystem();

const MARCH = { from: '2026-03-01', until: '2026-03-31' };

async function stay(settings?) {
  const desk = await openDesk(system, settings);
  const admissionId = await desk.admit();
  const prescription = await desk.prescribe(admissionId);
  await system.settle();
  const missed = async (args = { admissionId }) =>
    (
      await desk
        .as('BILLING_CLERK')
        .call('missedCharges', args, 'nodes { cause sourceKind amount }')
    ).nodes.map((it) => Object.values(it).map(String).join(' '));
  const replay = (args = { admissionId }) =>
    desk
      .as('BILLING_MANAGER')
      .call('missedChargesReplay', args, 'stayCount amount failedAdmissionIds');
  const verify = async () => (await system.service('billing').verify()).get(desk.tenant);
  return { desk, admissionId, ...prescription, missed, replay, verify };
}

test('a dispense that is dropped on its way is found with its amount, and the replay bills it once', async () => {
  const { desk, admissionId, give, missed, replay, verify } = await stay();
  await give();
  await losing(system, 'pharmacy', () => give({ quantity: 3 }));
  await give();

  expect([await missed(), await missed(MARCH)]).toEqual(Array(2).fill(['LOST DOSE 75.00']));
  expect(
    (await desk.stay('V1', 'billReview { missedCharges { amount } }')).billReview.missedCharges,
  ).toEqual([{ amount: '75.00' }]);
  expect(await verify()).toMatchObject([
    {
      check: 'missed-charges',
      subject: admissionId,
      message: expect.stringContaining('worth 75.00, is lost'),
    },
  ]);
  system.setTime('2026-03-03T02:00:00Z');
  await system.runJobs();
  expect(await desk.notifications()).toMatchObject([{ kind: 'BOOKS_DO_NOT_ADD_UP' }]);
  await desk.graph('mutation { bookCheckRun { id } }');
  expect(await desk.openNotifications()).toEqual(['BOOKS_DO_NOT_ADD_UP']);

  expect((await Promise.all([replay(), replay(MARCH)])).map(({ amount }) => amount).sort()).toEqual(
    ['0.00', '75.00'],
  );
  await desk.graph('mutation { bookCheckRun { id } }');
  expect(await desk.openNotifications()).toEqual([]);
  // The event turns up after all.
  await system.sql(
    'pharmacy',
    `INSERT INTO outbox SELECT tenant, position FROM events WHERE tenant = $1 AND topic = 'dispense'`,
    [desk.tenant],
  );
  expect([(await desk.bill()).balance.total, await missed(), await verify()]).toEqual([
    '3125.00',
    [],
    [],
  ]);
});

test('the amount is the one that the bill would have had, and a lost return is a credit', async () => {
  const { desk, give, missed } = await stay({ tariffsEnabled: true });
  const { id: tariffId } = await desk.mutate('tariffSave', { name: 'All', isDefault: true });
  await desk.mutate('tariffPriceSave', { tariffId, chargeCode: 'DEFAULT-MEDICATION', price: 20 });
  const { id } = await give({ quantity: 2 });
  await system.settle();
  await losing(system, 'pharmacy', async () => {
    await desk.call('medicationAdministrationStrike', { id, reason: 'Wrong' });
    await give();
  });
  expect(await missed()).toEqual(['LOST DOSE -40.00', 'LOST DOSE 20.00']);
});

test('days that ADT knows and billing does not are found, and so is a stay that billing never heard of', async () => {
  const { desk, admissionId, missed, replay } = await stay();
  await losing(system, 'adt', () => desk.discharge(admissionId));
  expect(await missed()).toEqual(['LOST null 0.00']);
  await losing(system, 'adt', () =>
    desk.feed(
      ['A01', { visit: 'V2', at: '20260301120000' }],
      ['A03', { visit: 'V2', at: '20260302080000' }],
    ),
  );
  expect(await missed(MARCH)).toEqual([
    'LOST null 0.00',
    'LOST ROOM_DAY 1500.00',
    'LOST ROOM_DAY 1500.00',
  ]);
  expect(await missed({ from: '2026-02-01', until: '2026-02-28' })).toEqual([]);

  expect(await replay(MARCH)).toEqual({ stayCount: 2, amount: '3000.00', failedAdmissionIds: [] });
  system.setTime('2026-03-02T09:01:00Z');
  await system.runJobs();
  expect([documents(await desk.bill()), documents(await desk.bill('V2'))]).toEqual([
    ['INV-2026-0001 FINALIZED 1500.00'],
    ['INV-2026-0002 FINALIZED 3000.00'],
  ]);
});

test('an event that is parked fails verify until a replay takes it', async () => {
  const { desk, admissionId, give, missed, replay, verify } = await stay();
  await system.sql(
    'billing',
    `ALTER TABLE entries ADD CONSTRAINT fault CHECK (account_id <> '${admissionId}') NOT VALID`,
  );
  await give();
  await system.settle();
  expect([await missed(), await verify(), await replay()]).toMatchObject([
    ['PARKED DOSE 25.00'],
    [{ subject: admissionId }],
    { failedAdmissionIds: [admissionId] },
  ]);

  await system.sql('billing', 'ALTER TABLE entries DROP CONSTRAINT fault');
  await replay();
  expect([await verify(), await desk.graph('{ billingParkedEvents { totalCount } }')]).toEqual([
    [],
    { totalCount: 0 },
  ]);
});

describe('a parked event that is resolved by hand', () => {
  const RECORD = 'resolvedAt resolvedByName resolutionNotes handledAt';

  async function parkedDose() {
    const given = await stay();
    const { desk, admissionId, give } = given;
    await system.sql(
      'billing',
      `ALTER TABLE entries ADD CONSTRAINT fault CHECK (account_id <> '${admissionId}') NOT VALID`,
    );
    await give();
    await system.settle();
    await system.sql('billing', 'ALTER TABLE entries DROP CONSTRAINT fault');
    const { nodes } = await desk.call('billingParkedEvents', {}, 'nodes { id }');
    const [{ id }] = nodes;
    return {
      ...given,
      resolve: (notes: string) => desk.call('billingParkedEventResolve', { id, notes }, RECORD),
      retry: () => desk.call('billingParkedEventRetry', { id }, RECORD),
      listed: async (resolved: boolean) =>
        (await desk.call('billingParkedEvents', { resolved }, `nodes { ${RECORD} }`)).nodes,
    };
  }

  test('needs notes, is resolved once, and leaves the queue but neither the audit nor verify', async () => {
    const { admissionId, resolve, listed, missed, verify } = await parkedDose();
    await expect(resolve(' ')).rejects.toMatchObject({ code: 'BAD_USER_INPUT' });
    const record = await resolve('Asked the vendor');
    expect(record).toEqual({
      resolvedAt: expect.any(String),
      resolvedByName: expect.any(String),
      resolutionNotes: 'Asked the vendor',
      handledAt: null,
    });
    await expect(resolve('Again')).rejects.toMatchObject({ reason: 'ALREADY_RESOLVED' });
    expect([await listed(false), await listed(true)]).toEqual([[], [record]]);
    expect([await missed(), await verify()]).toMatchObject([
      ['PARKED DOSE 25.00'],
      [{ subject: admissionId }],
    ]);
  });

  test.each([
    ['retry', 'replay'],
    ['replay', 'retry'],
  ])('is billed by a %s, not again by a %s, and keeps its notes', async (first, second) => {
    const dose = await parkedDose();
    const total = async () => Number((await dose.desk.bill()).balance.total);
    const [record, before] = [await dose.resolve('Asked the vendor'), await total()];
    await dose[first]();
    expect(await dose.listed(true)).toEqual([{ ...record, handledAt: expect.any(String) }]);
    await dose[second]();
    expect([(await total()) - before, await dose.verify()]).toEqual([25, []]);
  });
});

test('an event that has yet to be sent is in transit, and no fault', async () => {
  const { give, missed, verify } = await stay();
  const holder = new pg.Client(system.urlOf('pharmacy'));
  await holder.connect();
  await holder.query(`SELECT pg_advisory_lock(hashtextextended('relay', 0))`);
  try {
    await give();
    expect([await missed(), await verify()]).toMatchObject([
      ['IN_TRANSIT DOSE 25.00'],
      [{ subject: 'IN_TRANSIT', isNote: true }],
    ]);
  } finally {
    await holder.end();
  }
  await system.settle();
  expect(await missed()).toEqual([]);
});

test('a room with no price, an order with no item and a day that is not yet due are listed, and are no fault', async () => {
  const { desk, admissionId, missed, verify } = await stay();
  await desk.admit({ visitNumber: 'V2', location: { ward: 'W2', bedType: 'PRIVATE' } });
  await desk.mutate('medicalOrderCreate', { admissionId, category: 'LABORATORIOS' });
  await system.settle();
  system.setTime('2026-03-03T00:30:00Z');
  expect(await missed(MARCH)).toEqual([
    'AWAITING_NIGHTLY_JOB ROOM_DAY 1500.00',
    'ORDER_NOT_LINKED ORDER null',
    'UNPRICED ROOM_DAY null',
    'UNPRICED ROOM_DAY null',
  ]);
  expect((await verify()).map(({ isNote }) => isNote)).toEqual([true, true, true]);
});

test('what happened while billing was off is listed, and replayed only when that is asked for', async () => {
  const { desk, admissionId, give, missed, replay } = await stay({ enabled: false });
  await give();
  await desk.discharge(admissionId);
  await system.settle();
  const listed = ['BILLING_OFF ROOM_DAY 1500.00', 'BILLING_OFF DOSE 25.00'];
  expect(await missed()).toEqual(listed);
  await expect(replay()).rejects.toMatchObject(refused('BAD_USER_INPUT', 'BILLING_DISABLED'));

  await desk.configure({ enabled: true });
  expect([await replay(MARCH), await missed()]).toMatchObject([{ stayCount: 0 }, listed]);
  expect(await replay({ ...MARCH, includeBillingOff: true })).toMatchObject({ amount: '1525.00' });
  expect(documents(await desk.bill())).toEqual(['INV-2026-0001 FINALIZED 1525.00']);
});

test('what a manager has waived is not missed', async () => {
  const { desk, missed } = await stay();
  await desk.mutate('chargeRemove', {
    chargeId: (await desk.bill()).chargeHistory[0].id,
    reason: 'Goodwill',
  });
  expect(await missed()).toEqual([]);
});

test.each([
  [{}, 'BAD_USER_INPUT'],
  [{ from: '2026-03-02', until: '2026-03-01' }, 'BAD_USER_INPUT'],
  [{ from: '2024-01-01', until: '2026-03-01' }, 'BAD_USER_INPUT'],
  [{ admissionId: 'nope' }, 'NOT_FOUND'],
  [{ admissionId: '019b8e51-02c7-7a90-8b6e-5d4410c9f2aa' }, 'NOT_FOUND'],
])('an audit or a replay of %j is %s', async (args, code) => {
  const { call } = await system.hospital();
  await expect(call('missedCharges', args, 'total')).rejects.toMatchObject({ code });
  await expect(call('missedChargesReplay', args, 'amount')).rejects.toMatchObject({ code });
});

test("no person's token reads a service's records, whatever role it claims", async () => {
  const token = await system.key.sign({
    userId: 'u',
    name: 'u',
    tenant: 't',
    roles: ['ADMIN', 'SERVICE'],
  });
  const { errors } = await system
    .service('pharmacy')
    .client.call(
      { query: '{ careRecord(admissionIds: []) }' },
      { authorization: `Bearer ${token}` },
    );
  expect(errors).toMatchObject([{ extensions: { code: 'FORBIDDEN' } }]);
});
