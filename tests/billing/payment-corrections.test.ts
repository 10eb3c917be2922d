import { PAYMENT, refused, useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);
const THOUSAND = [['DRESSING', 10]];

const takings = async (desk, date?) =>
  (await desk.call('cashierDay', { date }, 'method count received refunded failed')).map(
    Object.values,
  );
const cover = (desk, invoiceId, amount) =>
  desk.mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme', amount });

describe('a void', () => {
  test('of a card keyed as 210 for 120 frees its reference, and leaves takings of 120.00', async () => {
    const desk = await open();
    await desk.addCode('SLING', 120);
    const card = {
      method: 'CARD',
      transactionId: 'T-1',
      invoiceId: (await desk.issue(['SLING'])).id,
    };
    const { id } = await desk.pay(210, card);
    expect(await desk.voidPayment(id)).toMatchObject({
      status: 'FAILED',
      allocated: '0.00',
      unallocated: '0.00',
    });
    expect(await desk.account()).toEqual({ due: '120.00', deposit: '0.00' });

    await desk.pay(120, card);
    expect(await desk.invoice(card.invoiceId)).toMatchObject({ status: 'PAID' });
    expect(await takings(desk)).toEqual([['CARD', 1, '120.00', '0.00', '210.00']]);
    expect(await desk.ledger()).toMatchObject({ BANK: '120.00' });
    expect(await desk.payment(id, 'voiding { reason voidedByName }')).toEqual({
      voiding: { reason: 'Keyed wrongly', voidedByName: 'Test User' },
    });
    await expect(desk.voidPayment(id)).rejects.toMatchObject(refused('CONFLICT'));
    await expect(
      desk.mutate('paymentAllocate', { paymentId: id, invoiceId: card.invoiceId }),
    ).rejects.toMatchObject(refused('CONFLICT', 'PAYMENT_FAILED'));
  });

  test('is refused once any of the payment has been refunded', async () => {
    const desk = await open();
    const { id } = await desk.pay(100);
    await desk.refund(id, 1);
    await expect(desk.voidPayment(id)).rejects.toMatchObject(
      refused('CONFLICT', 'PAYMENT_REFUNDED'),
    );
  });
});

test('a cheque for 12 that fails and is entered again as 120 leaves cheques of 120.00', async () => {
  const desk = await open();
  const cheque = { method: 'CHEQUE', transactionId: '77' };
  await desk.call('paymentFail', { id: (await desk.pay(12, cheque)).id, reason: 'Misread' });
  await desk.pay(120, cheque);
  expect(await takings(desk)).toEqual([['CHEQUE', 1, '120.00', '0.00', '12.00']]);
});

test('a transaction that names another invoice, or was wholly refunded, is no repeat', async () => {
  const desk = await open();
  const [wrong, right] = [await desk.issue(['CBC']), await desk.issue(['CBC'])];
  const card = ({ id }) => desk.pay(250, { method: 'CARD', transactionId: 'T-1', invoiceId: id });
  const { id, number } = await card(wrong);
  const conflict = {
    ...refused('CONFLICT', 'DUPLICATE_TRANSACTION'),
    message: expect.stringContaining(number),
  };
  await expect(card(right)).rejects.toMatchObject(conflict);
  await desk.refund(id, 250);
  await expect(card(wrong)).rejects.toMatchObject(conflict);
});

test('a deposit that is sent again after its admission was cancelled is still a repeat', async () => {
  const desk = await open();
  const admissionId = await desk.admit();
  const deposit = () => desk.pay(250, { method: 'CARD', transactionId: 'T-1', admissionId });
  const { id } = await deposit();
  await desk.call('admissionCancel', { id: admissionId, reason: 'Never came' });
  expect(await deposit()).toMatchObject({ id });
});

test('money is taken off one invoice, and goes on another', async () => {
  const desk = await open();
  const [wrong, right] = [await desk.issue(['CBC']), await desk.issue(['CBC'])];
  const { id: paymentId } = await desk.pay(250, { invoiceId: wrong.id });
  const takeOff = ({ id }, amount?) =>
    desk
      .as('BILLING_MANAGER')
      .mutate('paymentUnallocate', { paymentId, invoiceId: id, amount }, PAYMENT);
  await expect(takeOff(right)).rejects.toMatchObject(
    refused('BAD_USER_INPUT', 'NOT_ALLOCATED', ['invoiceId']),
  );
  await expect(takeOff(wrong, 251)).rejects.toMatchObject({ fields: ['amount'] });
  expect(await takeOff(wrong, 50)).toMatchObject({ unallocated: '50.00' });
  expect(await takeOff(wrong)).toMatchObject({ unallocated: '250.00' });
  await desk.mutate('paymentAllocate', { paymentId, invoiceId: right.id });
  expect([await desk.invoice(wrong.id), await desk.invoice(right.id)]).toMatchObject([
    { status: 'FINALIZED' },
    { status: 'PAID' },
  ]);
});

test('a back-dated payment is in the books of its own day, and its allocation in those of today', async () => {
  const desk = await open({ timeZone: 'Pacific/Auckland' });
  const { id: invoiceId } = await desk.issue(['CBC']);
  await desk.close('2026-02-26');
  for (const receivedOn of ['2026-02-26', '2026-03-03'])
    await expect(desk.pay(1, { receivedOn })).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      fields: ['receivedOn'],
    });
  await desk.pay(250, { invoiceId, receivedOn: '2026-02-27' });
  expect(await desk.ledger('2026-02-27')).toEqual({ CASH: '250.00', DEPOSITS: '-250.00' });
  expect([await takings(desk, '2026-02-27'), await takings(desk)]).toEqual([
    [['CASH', 1, '250.00', '0.00', '0.00']],
    [],
  ]);
});

test('a refund by another method leaves the account of that method', async () => {
  const desk = await open();
  const { id: paymentId } = await desk.pay(500, { method: 'CARD' });
  const refund = (method?) =>
    desk.mutate(
      'paymentRefund',
      { paymentId, amount: 100, reason: 'Card lost', method },
      'refunds { method }',
    );
  await expect(refund('INSURANCE')).rejects.toMatchObject({ fields: ['method'] });
  await refund('CASH');
  expect(await refund()).toEqual({ refunds: [{ method: 'CASH' }, { method: 'CARD' }] });
  expect(await desk.ledger()).toMatchObject({ BANK: '400.00', CASH: '-100.00' });
  expect(await takings(desk)).toEqual([
    ['CARD', 1, '500.00', '100.00', '0.00'],
    ['CASH', 0, '0.00', '100.00', '0.00'],
  ]);
});

describe('money that names a stay', () => {
  test('settles its invoice of 1,500, and checkout is allowed', async () => {
    const desk = await open({ requireSettlementBeforeCheckout: true });
    const admissionId = await desk.admit();
    await desk.discharge(admissionId);
    await system.settle();
    const checkOut = () => desk.call('admissionCheckout', { admissionId }, '__typename');
    await expect(checkOut()).rejects.toMatchObject(refused('CONFLICT', 'SETTLEMENT_REQUIRED'));
    await desk.pay(1500, { admissionId });
    expect((await desk.bill()).invoices).toMatchObject([{ status: 'PAID' }]);
    await checkOut();
  });

  test('is free once the stay is invoiced, and kept again after an A13', async () => {
    const desk = await open();
    const at = '20260302080000';
    await desk.feed(['A01', { at }]);
    const { id: admissionId, patient } = await desk.stay('V1', 'id patient { id }');
    const walkIn = async () => (await desk.issue(['CBC'], patient.id)).paid;
    await desk.pay(5000, { admissionId, patientId: patient.id });
    expect(await walkIn()).toBe('0.00');
    await desk.feed(['A03', { at }]);
    expect(await walkIn()).toBe('250.00');
    await desk.feed(['A13', { at }]);
    expect(await walkIn()).toBe('0.00');
    await desk.feed(['A11', { at }]);
    expect(await walkIn()).toBe('250.00');
  });
});

test("a rebilled walk-in's payment waits for its new invoice, and is free after it", async () => {
  const desk = await open();
  const { id } = await desk.issue(['XRAY']);
  await desk.pay(400, { invoiceId: id });
  const draft = await desk.call('invoiceRebill', { id, reason: 'Discount forgotten' });
  expect(await desk.issue(['CBC'])).toMatchObject({ paid: '0.00' });
  await desk.discount(draft.id, { percent: 10 });
  expect(await desk.finalize(draft.id)).toMatchObject({ status: 'PAID', paid: '360.00' });
  expect(await desk.issue(['CBC'])).toMatchObject({ paid: '40.00' });
});

test("with no stated amount, a patient's 500 pays only their 200 of a covered invoice", async () => {
  const desk = await open();
  const { id: invoiceId } = await desk.issue(THOUSAND);
  await cover(desk, invoiceId, 800);
  expect(await desk.pay(500, { invoiceId })).toMatchObject({
    allocated: '200.00',
    unallocated: '300.00',
  });
  expect(await desk.invoice(invoiceId, 'insurerDue')).toEqual({ insurerDue: '800.00' });
});

describe('a write-off', () => {
  test('of 800 on a taxed invoice, of which 300 is paid later, leaves bad debt of 500.00', async () => {
    const desk = await open({ taxEnabled: true });
    const { id: invoiceId } = await desk.issue([['TABLET', 40]]);
    await desk.pay(250, { invoiceId });
    expect(await desk.writeOff(invoiceId)).toMatchObject({ writtenOff: '800.00', balance: '0.00' });
    await expect(desk.writeOff(invoiceId)).rejects.toMatchObject(
      refused('CONFLICT', 'NOTHING_DUE'),
    );
    await desk.pay(300, { invoiceId });
    expect(await desk.ledger()).toMatchObject({
      TAX: '-50.00',
      REVENUE: '-1000.00',
      BAD_DEBT: '500.00',
      RECEIVABLE: '0.00',
    });
    expect(await desk.invoice(invoiceId, 'balance writeOffs { kind amount reason }')).toEqual({
      balance: '0.00',
      writeOffs: [
        { kind: 'BAD_DEBT', amount: '800.00', reason: 'Hardship' },
        { kind: 'PAID', amount: '-300.00', reason: null },
      ],
    });
  });

  test("is of the patient's part alone, and a manager can withdraw it", async () => {
    const desk = await open();
    const { id } = await desk.issue(THOUSAND);
    await cover(desk, id, 800);
    const withdraw = (amount?) => desk.writeOff(id, amount, 'invoiceWriteOffWithdraw');
    await expect(desk.writeOff(id, 201)).rejects.toMatchObject({ fields: ['amount'] });
    expect(await desk.writeOff(id)).toMatchObject({ writtenOff: '200.00', balance: '800.00' });
    await expect(withdraw(201)).rejects.toMatchObject({ fields: ['amount'] });
    expect(await withdraw(50)).toMatchObject({ writtenOff: '150.00' });
    expect(await withdraw()).toMatchObject({ writtenOff: '0.00', balance: '1000.00' });
    await expect(withdraw()).rejects.toMatchObject(refused('CONFLICT', 'NOTHING_WRITTEN_OFF'));
  });

  test('of a small balance follows cash alone, and goes when that cash is voided', async () => {
    const desk = await open({ smallBalanceLimit: 1 });
    const [byCard, byCash] = [await desk.issue(['CBC']), await desk.issue(['CBC'])];
    const state = ({ id }) => desk.invoice(id, 'status writtenOff balance').then(Object.values);
    await desk.pay('249.60', { invoiceId: byCard.id, method: 'CARD' });
    const { id } = await desk.pay('249.60', { invoiceId: byCash.id });
    expect([await state(byCard), await state(byCash)]).toEqual([
      ['PARTIALLY_PAID', '0.00', '0.40'],
      ['PAID', '0.40', '0.00'],
    ]);
    await desk.voidPayment(id);
    expect(await state(byCash)).toEqual(['FINALIZED', '0.00', '250.00']);
  });
});

test('nobody is reminded while their free deposit covers what they owe', async () => {
  const desk = await open();
  const { id } = await desk.issue(['CBC']);
  const deposit = await desk.pay(250);
  async function remindersBy(day) {
    system.setTime(`${day}T08:00:00Z`);
    await system.runJobs();
    return (await desk.invoice(id, 'reminderCount')).reminderCount;
  }
  expect(await remindersBy('2026-04-02')).toBe(0);
  await desk.refund(deposit.id, 1);
  expect(await remindersBy('2026-04-03')).toBe(1);
});

test('managers correct payments, and finance closes periods', async () => {
  const desk = await open();
  const { id: invoiceId } = await desk.issue(['CBC']);
  const { id } = await desk.pay(100, { invoiceId });
  const actions = [
    ['BILLING_MANAGER', 'paymentUnallocate', { input: { paymentId: id, invoiceId } }],
    ['BILLING_MANAGER', 'paymentVoid', { id, reason: 'x' }],
    ['BILLING_MANAGER', 'invoiceWriteOff', { input: { invoiceId, reason: 'x' } }],
    ['FINANCE', 'periodClose', { through: '2026-02-28' }],
  ];
  for (const [allowed, name, args] of actions) {
    for (const role of ['BILLING_CLERK', 'BILLING_MANAGER', 'FINANCE']) {
      const outcome = await desk
        .as(role)
        .call(name, args, '__typename')
        .then(
          () => 'done',
          ({ code }) => code,
        );
      expect([name, role, outcome]).toEqual([name, role, role === allowed ? 'done' : 'FORBIDDEN']);
    }
  }
  const events = await system.sql(
    'billing',
    'SELECT type FROM events WHERE tenant = $1 AND topic IS NOT NULL ORDER BY position',
    [desk.tenant],
  );
  expect(events.slice(-4).map(({ type }) => type.replace('wardledger.', ''))).toEqual([
    'payment.failed',
    'payment.voided',
    'invoice.written-off',
    'period.closed',
  ]);
});
