import { INVOICE, PAYMENT, refused, useDesks } from '../support/desk.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);
const THOUSAND = [['DRESSING', 10]];

test.each([
  ['CASH', 'CLEARED'],
  ['CARD', 'CLEARED'],
  ['UPI', 'CLEARED'],
  ['INSURANCE', 'CLEARED'],
  ['CHEQUE', 'PENDING'],
  ['BANK_TRANSFER', 'PENDING'],
])(
  '%s starts %s, settles the invoice, and leaves the rest as a deposit',
  async (method, status) => {
    const desk = await open();
    const { id } = await desk.issue(['CBC']);
    expect(await desk.pay(300, { method, invoiceId: id })).toMatchObject({
      status,
      allocated: '250.00',
      unallocated: '50.00',
    });
    expect(await desk.invoice(id)).toMatchObject({ status: 'PAID' });
  },
);

describe('a cheque', () => {
  const cheque = { method: 'CHEQUE', transactionId: '123' };

  test('for 400 that arrives twice against 1,000 leaves 600.00 due', async () => {
    const desk = await open();
    const { id: invoiceId } = await desk.issue(THOUSAND);
    const [first, second] = await Promise.all(
      [1, 2].map(() => desk.pay(400, { ...cheque, invoiceId })),
    );
    expect([second.id, (await desk.invoice(invoiceId)).balance]).toEqual([first.id, '600.00']);
    await expect(desk.pay(401, cheque)).rejects.toMatchObject(
      refused('CONFLICT', 'DUPLICATE_TRANSACTION'),
    );
  });

  test('with the same number from another payer is another payment', async () => {
    const desk = await open();
    const [other, third] = [await desk.newPatient(), await desk.newPatient()];
    await desk.pay(400, cheque);
    expect((await desk.pay(400, { ...cheque, patientId: other, payer: 'Acme' })).number).toBe(
      'PAY-2026-0002',
    );
    await expect(
      desk.pay(400, { ...cheque, patientId: third, payer: 'ACME' }),
    ).rejects.toMatchObject(refused('CONFLICT'));
  });

  test('that fails makes its invoices due again, and can be presented again', async () => {
    const desk = await open();
    const { id: invoiceId } = await desk.issue(THOUSAND);
    const { id } = await desk.pay(1200, { ...cheque, invoiceId });
    await expect(desk.refund(id, 1)).rejects.toMatchObject(
      refused('CONFLICT', 'PAYMENT_NOT_CLEARED'),
    );
    expect(await desk.call('paymentFail', { id, reason: 'No funds' }, PAYMENT)).toMatchObject({
      status: 'FAILED',
      unallocated: '0.00',
    });
    expect(await desk.invoice(invoiceId)).toMatchObject({
      status: 'FINALIZED',
      balance: '1000.00',
    });
    await expect(desk.call('paymentClear', { id })).rejects.toMatchObject(
      refused('CONFLICT', 'ILLEGAL_TRANSITION'),
    );

    const again = await desk.pay(1200, { ...cheque, invoiceId });
    expect(await desk.call('paymentClear', { id: again.id }, 'number status')).toEqual({
      number: 'PAY-2026-0002',
      status: 'CLEARED',
    });
  });
});

test('one payment settles several invoices, and never more than either side has', async () => {
  const desk = await open();
  const [first, second] = [await desk.issue(['CBC']), await desk.issue(['XRAY'])];
  await expect(
    desk.pay(500, { allocations: [{ invoiceId: first.id, amount: 251 }] }),
  ).rejects.toMatchObject(refused('BAD_USER_INPUT', 'ALLOCATION_TOO_LARGE'));
  const { id: paymentId, number } = await desk.pay(500, {
    allocations: [{ invoiceId: first.id }, { invoiceId: second.id, amount: 100 }],
  });
  expect(number).toBe('PAY-2026-0001');
  await desk.mutate('paymentAllocate', { paymentId, invoiceId: second.id });
  expect(
    (await desk.payment(paymentId, 'allocations { amount }')).allocations.map(
      ({ amount }) => amount,
    ),
  ).toEqual(['250.00', '100.00', '150.00']);
});

test('ten cashiers paying one invoice at once never overpay it', async () => {
  const desk = await open();
  const { id: invoiceId } = await desk.issue(THOUSAND);
  const payments = await Promise.all(
    Array.from({ length: 10 }, () => desk.pay(300, { invoiceId })),
  );
  expect(new Set(payments.map(({ number }) => number)).size).toBe(10);
  expect([(await desk.invoice(invoiceId)).paid, (await desk.account()).deposit]).toEqual([
    '1000.00',
    '2000.00',
  ]);
});

describe('a deposit', () => {
  test('goes to the next invoice, unless it is kept for a stay', async () => {
    const desk = await open();
    const admissionId = await desk.admit();
    await desk.pay(1000, { admissionId });
    await desk.pay(100);
    expect(await desk.issue(['CBC'])).toMatchObject({ status: 'PARTIALLY_PAID', paid: '100.00' });
    await desk.discharge(admissionId);
    expect((await desk.bill()).invoices).toMatchObject([
      { status: 'PARTIALLY_PAID', balance: '500.00' },
    ]);
  });

  test('is spent once by two invoices issued at the same moment', async () => {
    const desk = await open();
    const drafts = [await desk.draft(['XRAY']), await desk.draft(['XRAY'])];
    await desk.pay(500);
    expect((await Promise.all(drafts.map(desk.finalize))).map(({ paid }) => paid).sort()).toEqual([
      '100.00',
      '400.00',
    ]);
  });

  test('of 1,500 cannot be refunded twice, even at once', async () => {
    const desk = await open();
    const { id } = await desk.pay(1500);
    const outcomes = await Promise.allSettled([desk.refund(id, 1500), desk.refund(id, 1500)]);
    expect(outcomes.map((it) => it.value?.status ?? it.reason.reason).sort()).toEqual([
      'REFUNDED',
      'REFUND_TOO_LARGE',
    ]);
  });
});

describe('a refund', () => {
  test('takes unallocated money first, then the newest allocation', async () => {
    const desk = await open();
    const [first, second] = [await desk.issue(['CBC']), await desk.issue(['XRAY'])];
    const { id } = await desk.pay(700, {
      allocations: [{ invoiceId: first.id }, { invoiceId: second.id }],
    });
    expect(await desk.refund(id, 150)).toMatchObject({
      status: 'CLEARED',
      refunded: '150.00',
      unallocated: '0.00',
    });
    expect([await desk.invoice(first.id), await desk.invoice(second.id)]).toMatchObject([
      { status: 'PAID' },
      { status: 'PARTIALLY_PAID', balance: '100.00' },
    ]);
  });

  test('of a paid invoice credits it in full and returns each payment', async () => {
    const desk = await open();
    const { id } = await desk.issue(THOUSAND);
    const refundInvoice = () => desk.call('invoiceRefund', { id, reason: 'Not done' }, INVOICE);
    const card = await desk.pay(600, { invoiceId: id, method: 'CARD' });
    await expect(refundInvoice()).rejects.toMatchObject(refused('CONFLICT', 'INVOICE_NOT_PAID'));
    const cash = await desk.pay(450, { invoiceId: id });

    expect(await refundInvoice()).toMatchObject({
      status: 'REFUNDED',
      credited: '1000.00',
      paid: '0.00',
      balance: '0.00',
    });
    expect([await desk.payment(card.id), await desk.payment(cash.id)]).toMatchObject([
      { status: 'REFUNDED' },
      { refunded: '400.00', unallocated: '50.00' },
    ]);
    await expect(refundInvoice()).rejects.toMatchObject(refused('CONFLICT'));
  });
});

describe('bad input', () => {
  test.each([
    [{ amount: 0 }, 'amount'],
    [{ amount: '-1.00' }, 'amount'],
    [{ amount: '1.001' }, 'amount'],
    [{ amount: '10000000000.00' }, 'amount'],
    [{ cardLast4: '4111111111111111' }, 'cardLast4'],
    [{ notes: 'card 4111 1111 1111 1111' }, 'notes'],
    [{ method: 'CARD', transactionId: '4111111111111111' }, 'transactionId'],
  ])('%j is refused with its field, and no card number is repeated', async (fields, field) => {
    const desk = await open();
    const error = await desk.pay(1, fields).catch((error) => error);
    expect(error).toMatchObject({ code: 'BAD_USER_INPUT', fields: [field] });
    expect(error.message).not.toContain('4111');
  });

  test("a draft, an unknown invoice and another patient's take no money", async () => {
    const desk = await open();
    const theirs = await desk.issue(['CBC'], await desk.newPatient());
    await expect(desk.pay(1, { invoiceId: await desk.draft(['CBC']) })).rejects.toMatchObject(
      refused('CONFLICT'),
    );
    await expect(desk.pay(1, { invoiceId: 'nope' })).rejects.toMatchObject(refused('NOT_FOUND'));
    await expect(desk.pay(1, { patientId: 'nope' })).rejects.toMatchObject(refused('NOT_FOUND'));
    await expect(desk.pay(1, { invoiceId: theirs.id })).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'WRONG_PATIENT'),
    );
    expect((await desk.pay(1)).number).toBe('PAY-2026-0001');
  });

  test.each([{ paymentsEnabled: false }, { mode: 'EXPORT_ONLY' }])(
    'no payment is taken with %j',
    async (settings) => {
      await expect((await open(settings)).pay(1)).rejects.toMatchObject(
        refused('BAD_USER_INPUT', 'PAYMENTS_DISABLED'),
      );
    },
  );
});

describe('collecting', () => {
  async function remindersOn(desk, id, day) {
    system.setTime(`${day}T08:00:00Z`);
    await system.runJobs();
    return desk.invoice(id, 'overdue reminderCount');
  }

  test('reminds weekly of what is overdue, except during a dispute', async () => {
    const desk = await open();
    const { id } = await desk.issue(THOUSAND);
    expect(await remindersOn(desk, id, '2026-04-01')).toEqual({
      overdue: '0.00',
      reminderCount: 0,
    });
    expect(await remindersOn(desk, id, '2026-04-02')).toEqual({
      overdue: '1000.00',
      reminderCount: 1,
    });
    expect(await remindersOn(desk, id, '2026-04-08')).toMatchObject({ reminderCount: 1 });

    await desk.as('RECEPTIONIST').call('invoiceDispute', { id, reason: 'Never had it' });
    await desk.call('invoiceDisputeEscalate', { id, reason: 'Lawyer' });
    expect(await remindersOn(desk, id, '2026-04-09')).toMatchObject({ reminderCount: 1 });
    expect((await desk.call('invoices', { disputed: true }, 'nodes { status }')).nodes).toEqual([
      { status: 'FINALIZED' },
    ]);

    await desk.credit(id, { amount: 300 });
    await desk.call('invoiceDisputeResolve', { id, reason: 'Settled for 700' });
    expect(await remindersOn(desk, id, '2026-04-10')).toEqual({
      overdue: '700.00',
      reminderCount: 2,
    });
    expect((await desk.notifications()).map(({ kind }) => kind)).toEqual([
      'INVOICE_OVERDUE',
      'DISPUTE_ESCALATED',
      'INVOICE_DISPUTED',
      'INVOICE_OVERDUE',
    ]);
  });

  test('by a plan, only a missed instalment is overdue', async () => {
    const desk = await open();
    const { id } = await desk.issue(THOUSAND);
    const { instalments } = await desk.mutate(
      'paymentPlanCreate',
      { invoiceId: id, instalments: 3, firstDueOn: '2026-03-31' },
      'instalments { dueOn amount }',
    );
    expect(instalments.map(Object.values)).toEqual([
      ['2026-03-31', '333.34'],
      ['2026-04-30', '333.33'],
      ['2026-05-31', '333.33'],
    ]);
    await desk.pay(400, { invoiceId: id });
    expect(await remindersOn(desk, id, '2026-04-30')).toEqual({
      overdue: '0.00',
      reminderCount: 0,
    });
    expect(await remindersOn(desk, id, '2026-05-01')).toEqual({
      overdue: '266.67',
      reminderCount: 1,
    });
  });
});
