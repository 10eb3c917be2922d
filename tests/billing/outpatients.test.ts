import { INVOICE, priced, refused, useDesks } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

async function register(desk) {
  return (
    await desk
      .as('RECEPTIONIST')
      .mutate('visitRegister', { patientId: desk.patientId, visitNumber: 'V1' })
  ).id;
}

describe('a visit', () => {
  test('goes from registration to receipt: 500 + 250 + 400, less 50', async () => {
    const desk = await open({ requireSettlementBeforeCheckout: true });
    const [doctor, reception] = [desk.as('DOCTOR'), desk.as('RECEPTIONIST')];
    const admissionId = await register(desk);
    expect((await desk.bill()).invoices).toMatchObject([
      { kind: 'OUTPATIENT', status: 'DRAFT', total: '0.00' },
    ]);

    await Promise.all([1, 2].map(() => doctor.call('visitComplete', { admissionId }, 'stale')));
    for (const chargeCode of ['CBC', 'XRAY'])
      await doctor.mutate('admissionLineAdd', { admissionId, chargeCode });
    const id = await desk.runningDraft();
    await desk.discount(id, { amount: 50 }, 'RECEPTIONIST');
    const checkOut = () =>
      reception.call('admissionCheckout', { admissionId }, 'checkout { clearedByName due }');
    await expect(checkOut()).rejects.toMatchObject(refused('CONFLICT', 'BILL_NOT_ISSUED'));

    expect(await reception.call('invoiceFinalize', { id }, INVOICE)).toMatchObject({
      number: 'INV-2026-0001',
      subtotal: '1150.00',
      total: '1100.00',
    });
    await expect(checkOut()).rejects.toMatchObject(refused('CONFLICT', 'SETTLEMENT_REQUIRED'));
    expect(
      await desk.pay(1100, { invoiceId: id, method: 'CARD', cardLast4: '4532' }),
    ).toMatchObject({ number: 'PAY-2026-0001', unallocated: '0.00' });
    expect(await checkOut()).toEqual({ checkout: { clearedByName: 'Test User', due: '0.00' } });

    await desk.discharge(admissionId);
    expect(documents(await desk.bill())).toEqual(['INV-2026-0001 PAID 1100.00']);
  });

  test('has no draft and no fee when those toggles are off', async () => {
    const desk = await open({ autoGenerateInvoice: false, invoiceOnVisitComplete: false });
    const admissionId = await register(desk);
    await desk.call('visitComplete', { admissionId }, 'stale');
    expect(documents(await desk.bill())).toEqual([]);
    await desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'CBC' });
    expect(documents(await desk.bill())).toEqual(['- DRAFT 250.00']);
  });
});

describe('a draft', () => {
  test('cannot be issued empty, and once issued cannot be changed, cancelled or issued again', async () => {
    const desk = await open();
    await expect(desk.issue([])).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'NOTHING_TO_INVOICE'),
    );
    const { id, lines } = await desk.issue(['CBC']);
    for (const change of [
      () => desk.finalize(id),
      () => desk.mutate('invoiceLineAdd', { invoiceId: id, chargeCode: 'CBC' }),
      () => desk.discount(id, { percent: 5 }),
      () => desk.call('invoiceCancel', { id, reason: 'x' }),
      () => desk.mutate('chargeRemove', { chargeId: lines[0].charge.id, reason: 'x' }),
    ]) {
      await expect(change()).rejects.toMatchObject(refused('CONFLICT'));
    }
  });

  test('issued by two cashiers at once gets one number', async () => {
    const desk = await open();
    const id = await desk.draft(['CBC']);
    const outcomes = await Promise.allSettled([desk.finalize(id), desk.finalize(id)]);
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect((await desk.issue(['CBC'])).number).toBe('INV-2026-0002');
  });

  test('that is cancelled takes no number and no payment', async () => {
    const desk = await open();
    const id = await desk.draft(['CBC']);
    expect(
      await desk.as('RECEPTIONIST').call('invoiceCancel', { id, reason: 'Left' }, INVOICE),
    ).toMatchObject({ status: 'CANCELLED', number: null, lines: [] });
    await expect(desk.pay(1, { invoiceId: id })).rejects.toMatchObject(
      refused('CONFLICT', 'INVOICE_NOT_OPEN'),
    );
    expect((await desk.graph('{ invoices { totalCount } }')).totalCount).toBe(1);
  });

  test('waits while invoicing is off, and is issued when it is on again', async () => {
    const desk = await open({ invoicingEnabled: false });
    await expect(desk.draft([])).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'INVOICING_DISABLED'),
    );
    await desk.discharge(await desk.admit());
    expect(documents(await desk.bill())).toEqual(['- DRAFT 1500.00']);
    await desk.configure({ invoicingEnabled: true });
    expect(documents(await desk.bill())).toEqual(['INV-2026-0001 FINALIZED 1500.00']);
  });
});

describe('discounts', () => {
  test('are spread by largest remainder, and tax is on what is left', async () => {
    const desk = await open({ taxEnabled: true });
    const three = await desk.discount(await desk.draft(['DRESSING', 'DRESSING', 'DRESSING']), {
      amount: 10,
    });
    expect(three.lines.map(({ discount }) => discount)).toEqual(['3.34', '3.33', '3.33']);
    expect(await desk.discount(await desk.draft([['TABLET', 4]]), { percent: 10 })).toMatchObject({
      discount: '10.00',
      tax: '4.50',
      total: '94.50',
    });
  });

  test('of 10% need nobody, and cannot be stacked', async () => {
    const desk = await open();
    const id = await desk.draft([['DRESSING', 10]]);
    for (const terms of [{ percent: 10 }, { amount: 100 }])
      await desk.discount(id, terms, 'BILLING_CLERK');
    expect(await desk.finalize(id)).toMatchObject({ total: '900.00' });
  });

  test('above 10% wait for a manager, and the invoice with them', async () => {
    const desk = await open();
    const id = await desk.draft([['DRESSING', 10]]);
    expect(await desk.discount(id, { amount: '100.01' }, 'RECEPTIONIST')).toMatchObject({
      awaitingApproval: true,
      total: '1000.00',
    });
    await expect(desk.finalize(id)).rejects.toMatchObject(refused('CONFLICT', 'APPROVAL_PENDING'));
    expect(await desk.notifications()).toMatchObject([{ kind: 'APPROVAL_NEEDED', subjectId: id }]);
    expect((await desk.call('invoices', { awaitingApproval: true }, 'totalCount')).totalCount).toBe(
      1,
    );

    expect(
      await desk
        .as('BILLING_MANAGER')
        .call('invoiceDiscountApprove', { id }, 'total approvedByName'),
    ).toEqual({ total: '899.99', approvedByName: 'Test User' });
    expect(await desk.discount(id, { percent: 50 }, 'RECEPTIONIST')).toMatchObject({
      awaitingApproval: true,
    });
    expect(await desk.discount(id, { percent: 50 }, 'BILLING_MANAGER')).toMatchObject({
      awaitingApproval: false,
      total: '500.00',
    });
  });

  test('count together with manual prices, and a rejection undoes both', async () => {
    const desk = await open();
    const invoiceId = await desk.draft(['CONS-GP', 'DRESSING']);
    const lowered = { invoiceId, chargeCode: 'XRAY', unitPrice: 340, reason: 'Repeat' };
    await expect(desk.as('NURSE').mutate('invoiceLineAdd', lowered)).rejects.toMatchObject(
      refused('FORBIDDEN'),
    );
    expect(await desk.as('BILLING_CLERK').mutate('invoiceLineAdd', lowered, INVOICE)).toMatchObject(
      { awaitingApproval: false },
    );
    expect(await desk.discount(invoiceId, { amount: 41 }, 'BILLING_CLERK')).toMatchObject({
      awaitingApproval: true,
    });

    const draft = await desk.call(
      'invoiceDiscountReject',
      { id: invoiceId, reason: 'No' },
      INVOICE,
    );
    expect(draft).toMatchObject({ awaitingApproval: false, total: '1000.00' });
    expect(priced(draft)).toContain('XRAY 1 x 400.00 BASE');
  });

  test('that grow past 10% as lines are removed wait too', async () => {
    const desk = await open();
    const id = await desk.draft(['CONS-GP', 'DRESSING']);
    const { lines } = await desk.discount(id, { amount: 60 }, 'BILLING_CLERK');
    await desk
      .as('BILLING_CLERK')
      .mutate('chargeRemove', { chargeId: lines[0].charge.id, reason: 'Not seen' });
    expect(await desk.invoice(id)).toMatchObject({ awaitingApproval: true, total: '100.00' });
  });

  test('hold up the invoice at discharge, which is issued on approval', async () => {
    const desk = await open();
    const admissionId = await desk.admit();
    const id = await desk.runningDraft();
    await desk.discount(id, { percent: 20 }, 'BILLING_CLERK');
    await desk.discharge(admissionId);
    expect(documents(await desk.bill())).toEqual(['- DRAFT 1500.00']);
    await expect(desk.call('invoiceGenerate', { admissionId })).rejects.toMatchObject(
      refused('CONFLICT', 'APPROVAL_PENDING'),
    );
    await desk.call('invoiceDiscountApprove', { id });
    expect(documents(await desk.bill())).toEqual(['INV-2026-0001 FINALIZED 1200.00']);
  });

  test.each([
    [{ amount: 0 }, 'amount'],
    [{ amount: -5 }, 'amount'],
    [{ amount: '1.005' }, 'amount'],
    [{ amount: '250.01' }, 'amount'],
    [{ percent: 101 }, 'percent'],
    [{ amount: 1, percent: 1 }, 'amount'],
    [{}, 'amount'],
    [{ amount: 1, reason: ' ' }, 'reason'],
  ])('of %j are refused', async (terms, field) => {
    const desk = await open();
    await expect(desk.discount(await desk.draft(['CBC']), terms)).rejects.toMatchObject({
      code: 'BAD_USER_INPUT',
      fields: [field],
    });
  });
});

describe('credit notes', () => {
  test('for 2 of 3 units at 25.00 with 10% off come to 45.00, at the original price', async () => {
    const desk = await open();
    const id = await desk.draft([['TABLET', 3]]);
    await desk.discount(id, { percent: 10 });
    const chargeId = (await desk.finalize(id)).lines[0].charge.id;
    await desk.addCode('TABLET', 40, { effectiveFrom: '2026-03-01' });

    expect(await desk.credit(id, { lines: [{ chargeId, quantity: 2 }] })).toMatchObject({
      number: 'CN-2026-0001',
      total: '-45.00',
      balance: '0.00',
    });
    expect(await desk.invoice(id)).toMatchObject({
      status: 'FINALIZED',
      total: '67.50',
      balance: '22.50',
    });
    await expect(desk.credit(id, { lines: [{ chargeId, quantity: 2 }] })).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'CREDIT_TOO_LARGE'),
    );
  });

  test('give the remainder to the last unit, and then the invoice is cancelled', async () => {
    const desk = await open({ taxEnabled: true });
    const id = await desk.draft([['TABLET', 3]]);
    await desk.discount(id, { amount: 1 });
    const lines = [{ chargeId: (await desk.finalize(id)).lines[0].charge.id, quantity: 1 }];
    const notes = [
      await desk.credit(id, { lines }),
      await desk.credit(id, { lines }),
      await desk.credit(id, { lines }),
    ];
    expect(notes.map(({ discount, tax }) => [discount, tax])).toEqual([
      ['-0.33', '-1.23'],
      ['-0.33', '-1.23'],
      ['-0.34', '-1.24'],
    ]);
    expect(await desk.invoice(id)).toMatchObject({ status: 'CANCELLED', balance: '0.00' });
    await expect(desk.credit(id)).rejects.toMatchObject(refused('CONFLICT'));
  });

  test('turn what was overpaid into a deposit', async () => {
    const desk = await open();
    const { id, lines } = await desk.issue(['CBC', 'XRAY']);
    await desk.pay(500, { invoiceId: id });
    await desk.credit(id, { lines: [{ chargeId: lines[1].charge.id }] });
    expect(await desk.invoice(id)).toMatchObject({
      status: 'PAID',
      paid: '250.00',
      balance: '0.00',
    });
    expect(await desk.account()).toEqual({ due: '0.00', deposit: '250.00' });
  });

  test('for an amount never take more than is left, and a full one then takes just the rest', async () => {
    const desk = await open();
    const { id } = await desk.issue(['CBC']);
    expect(await desk.credit(id, { amount: 100 })).toMatchObject({ total: '-100.00' });
    expect(await desk.credit(id)).toMatchObject({ number: 'CN-2026-0002', total: '-150.00' });
    const other = await desk.issue(['CBC']);
    expect(await desk.credit(other.id, { amount: '250.01' })).toMatchObject({ total: '-250.00' });
  });

  test('of one line, asked for twice at once, credit it once', async () => {
    const desk = await open();
    const { id, lines } = await desk.issue(['CBC', 'XRAY']);
    await Promise.allSettled(
      [1, 2].map(() => desk.credit(id, { lines: [{ chargeId: lines[0].charge.id }] })),
    );
    expect(await desk.invoice(id)).toMatchObject({ credited: '250.00' });
  });
});
