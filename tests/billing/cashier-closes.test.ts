import { refused, useDesks } from '../support/desk.js';
import { client } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const [MONDAY, TUESDAY] = ['2026-03-02', '2026-03-03'];
const nextMorning = () => system.setTime(`${TUESDAY}T08:00:00Z`);

async function openTill() {
  const desk = await open();
  const as = async (role, userId, headers = {}) => {
    const token = await system.key.sign({
      userId,
      name: userId,
      tenant: desk.tenant,
      roles: [role],
    });
    return client(system, '', [], { authorization: `Bearer ${token}`, ...headers });
  };
  const ana = await as('CASHIER', 'Ana');
  const lines = async (date?) =>
    (await ana.call('cashierTill', { date }, 'lines { method corrections expected }')).lines;
  return {
    desk,
    as,
    ana,
    take: (amount, fields = {}) =>
      ana.mutate('paymentRecord', { patientId: desk.patientId, amount, method: 'CASH', ...fields }),
    expected: async (date?) => (await lines(date)).map(Object.values),
    close: async (counted, fields = {}, by = ana) =>
      by.mutate(
        'cashierDayClose',
        {
          counts: (await lines(fields.date)).map(({ method, expected }) => ({
            method,
            expected,
            counted: counted[method],
          })),
          ...fields,
        },
        'id name closedByName cashDifference counts { method expected counted difference }',
      ),
    unclosed: async () =>
      (
        await desk.call(
          'unclosedCashierDays',
          { from: MONDAY, until: TUESDAY },
          'name date amount wasClosed',
        )
      ).map(Object.values),
  };
}

test('a close keeps the count, and books what the cash is short but not what the card is', async () => {
  const { desk, ana, take, close, unclosed } = await openTill();
  await take(120);
  await take(300, { method: 'CARD' });
  await take(40, { method: 'CHEQUE' });
  await desk.pay(7);
  const count = { CASH: 165, CARD: 290 };
  await expect(close(count, { openingFloat: 50 })).rejects.toMatchObject(
    refused('BAD_USER_INPUT', 'REASON_REQUIRED', ['reason']),
  );
  const closed = await close(count, { openingFloat: 50, reason: 'Wrong change' });

  expect(closed.counts.map(Object.values)).toEqual([
    ['CASH', '120.00', '115.00', '-5.00'],
    ['CARD', '300.00', '290.00', '-10.00'],
    ['CHEQUE', '40.00', null, '0.00'],
  ]);
  expect(await desk.ledger()).toMatchObject({
    CASH: '122.00',
    BANK: '300.00',
    CASH_OVER_AND_SHORT: '5.00',
  });
  expect(await unclosed()).toMatchObject([[expect.any(String), MONDAY, '7.00', false]]);
  expect(await ana.call('cashierTill', {}, 'canClose lastFloat')).toEqual({
    canClose: false,
    lastFloat: '50.00',
  });
  await expect(close({ CASH: 0 })).rejects.toMatchObject(refused('CONFLICT', 'NOTHING_TO_CLOSE'));
  await expect(close({ CASH: 0 }, { date: TUESDAY })).rejects.toMatchObject({
    reason: 'DATE_IN_FUTURE',
  });
  expect(
    await system.sql('billing', `SELECT data FROM events WHERE key = $1`, [closed.id]),
  ).toMatchObject([{ data: { userId: 'Ana', date: MONDAY, cashDifference: '-5.00' } }]);

  // The coin is found.
  await close({ CASH: 5 }, { reason: 'Under the tray' });
  expect(await desk.ledger()).toMatchObject({ CASH: '127.00', CASH_OVER_AND_SHORT: '0.00' });
});

test('a close that is sent twice at once, with a key or with none, is made once', async () => {
  const { desk, as, take } = await openTill();
  for (const [headers, outcomes] of [
    [{ 'idempotency-key': 'k' }, ['fulfilled', 'fulfilled']],
    [{}, ['fulfilled', 'rejected']],
  ]) {
    await take(100);
    const ana = await as('CASHIER', 'Ana', headers);
    const send = () =>
      ana.mutate('cashierDayClose', {
        counts: [{ method: 'CASH', expected: 100, counted: 99 }],
        reason: 'Short',
      });
    expect((await Promise.allSettled([send(), send()])).map((it) => it.status).sort()).toEqual(
      outcomes,
    );
  }
  expect(await desk.ledger()).toMatchObject({ CASH_OVER_AND_SHORT: '2.00' });
});

test('cash keyed as 210 for 120 is found short, and mending it the next day takes the shortage back', async () => {
  const { desk, take, close, expected, unclosed } = await openTill();
  const { id } = await take(210);
  await close({ CASH: 120 }, { reason: 'Keyed wrongly?' });
  nextMorning();
  await desk.voidPayment(id);
  expect(await unclosed()).toEqual([['Ana', MONDAY, '-210.00', true]]);
  await take(120);
  await take(500);

  expect(await expected()).toEqual([['CASH', '-210.00', '410.00']]);
  await close({ CASH: 500 }, { reason: 'Monday was keyed wrongly' });
  expect(await desk.ledger()).toMatchObject({ CASH: '620.00', CASH_OVER_AND_SHORT: '0.00' });
  expect([await unclosed(), await expected(MONDAY)]).toEqual([[], [['CASH', '0.00', '0.00']]]);
});

test('a payment after the close waits for the next one, and a refund is of whoever pays it out', async () => {
  const { desk, take, close, expected, unclosed } = await openTill();
  const { id } = await take(100);
  await close({ CASH: 100 });
  await take(30);
  expect(await expected()).toEqual([['CASH', '0.00', '30.00']]);
  nextMorning();
  await take(20, { receivedOn: MONDAY });
  await desk.refund(id, 10);
  expect(await expected()).toEqual([['CASH', '50.00', '50.00']]);
  await close({ CASH: 50 });
  expect(await unclosed()).toEqual([[expect.not.stringMatching('Ana'), TUESDAY, '-10.00', false]]);
});

test('a cheque that fails before the close is not expected, and one that bounces after it changes nothing', async () => {
  const { desk, take, close, expected, unclosed } = await openTill();
  const fail = ({ id }) => desk.call('paymentFail', { id, reason: 'No funds' }, 'id');
  await fail(await take(12, { method: 'CHEQUE' }));
  const cheques = [await take(120, { method: 'CHEQUE' }), await take(80, { method: 'CHEQUE' })];
  expect((await close({ CASH: 0, CHEQUE: 200 })).counts[1].expected).toBe('200.00');
  nextMorning();
  await fail(cheques[0]);
  await desk.close(MONDAY);
  await fail(cheques[1]);
  expect([await unclosed(), await expected()]).toEqual([[], [['CASH', '0.00', '0.00']]]);
});

test('once the period is closed, a void and a late count are booked today', async () => {
  const { desk, take, close, expected } = await openTill();
  const { id } = await take(100);
  nextMorning();
  await desk.close(MONDAY);
  await close({ CASH: 0 }, { date: MONDAY, reason: 'It never came' });
  expect(await desk.ledger(MONDAY)).toEqual({ CASH: '100.00', DEPOSITS: '-100.00' });
  await desk.voidPayment(id);
  expect(await expected()).toEqual([['CASH', '0.00', '-100.00']]);
  await close({ CASH: 0 }, { reason: 'Voided' });
  expect(await desk.ledger()).toEqual({
    CASH: '0.00',
    CASH_OVER_AND_SHORT: '0.00',
    DEPOSITS: '0.00',
  });
});

test("a cashier sees and closes only their own day, and a manager anyone's", async () => {
  const { as, take, close } = await openTill();
  await take(100);
  const [ben, manager, finance] = await Promise.all([
    as('CASHIER', 'Ben'),
    as('BILLING_MANAGER', 'Mo'),
    as('FINANCE', 'Fi'),
  ]);
  for (const who of [ben, finance])
    await expect(close({ CASH: 100 }, { userId: 'Ana' }, who)).rejects.toMatchObject(
      refused('FORBIDDEN'),
    );
  await expect(ben.call('cashierTill', { userId: 'Ana' }, 'name')).rejects.toMatchObject(
    refused('FORBIDDEN'),
  );
  expect(await close({ CASH: 100 }, { userId: 'Ana' }, manager)).toMatchObject({
    name: 'Ana',
    closedByName: 'Mo',
  });
  const seenBy = async (who) => (await who.call('cashierCloses', {}, 'totalCount')).totalCount;
  expect([await seenBy(ben), await seenBy(finance)]).toEqual([0, 1]);
});

test('the book check finds a close whose difference is not its count', async () => {
  const { desk, take, close } = await openTill();
  await take(100);
  const { id } = await close({ CASH: 100 });
  const setCounted = (cents) =>
    system.sql(
      'billing',
      `SET session_replication_role = replica;
       UPDATE cashier_closes SET counts = jsonb_set(counts, '{0, counted}', '${cents}') WHERE id = '${id}'`,
    );
  await setCounted(9000);
  expect(await desk.discrepancies()).toMatchObject([{ check: 'cashier-closes', subject: id }]);
  await setCounted(10000);
});
