import { INVOICE, refused, useDesks } from '../support/desk.js';
import { dayByDay, documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const REVIEWED = [
  ['VISIT', 'CONSULTATION', 500],
  ['SURGERY', 'PROCEDURE', 5000],
  ['FLUIDS', 'PHARMACY', 300],
  ['ANTIBIOTICS', 'PHARMACY', 450],
  ['CT', 'RADIOLOGY', 3500],
  ['BLOODS', 'LAB', 800],
  ['CONSUMABLES', 'SUPPLIES', 500],
];

/** Three days and 15,550.00 of charges, with a 15% tariff, ready for discharge. */
async function reviewedStay(settings = {}) {
  const desk = await open({ tariffsEnabled: true, ...settings });
  const admissionId = await desk.admit({ admittedAt: '2026-02-28T10:00:00Z' });
  for (const [chargeCode, category, price] of REVIEWED) {
    await desk.addCode(chargeCode, price, { category });
    await desk.as('NURSE').mutate('admissionLineAdd', { admissionId, chargeCode });
  }
  await desk.call('admissionBillingConfirm', { admissionId }, 'stale');
  const invoiceId = await desk.runningDraft();
  const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Corporate', percentOff: 15 });
  await desk.as('BILLING_CLERK').call('invoiceTariffApply', { invoiceId, tariffId });
  await expect(desk.finalize(invoiceId)).rejects.toMatchObject(
    refused('BAD_USER_INPUT', 'ADMISSION_NOT_DISCHARGED'),
  );
  await desk.as('DOCTOR').call('admissionMarkReadyForDischarge', { id: admissionId });
  return { desk, admissionId, invoiceId };
}

test('a stay is reviewed by category, issued, and paid by card and cash', async () => {
  const { desk, invoiceId } = await reviewedStay();
  const { billReview } = await desk.stay(
    'V1',
    'billReview { warnings categories { category subtotal } draft { subtotal discount total } }',
  );
  expect(billReview).toMatchObject({
    warnings: [],
    draft: { subtotal: '15550.00', discount: '2332.50', total: '13217.50' },
  });
  expect(Object.fromEntries(billReview.categories.map((it) => [it.category, it.subtotal]))).toEqual(
    {
      ...{ ROOM: '4500.00', CONSULTATION: '500.00', PROCEDURE: '5000.00', PHARMACY: '750.00' },
      ...{ RADIOLOGY: '3500.00', LAB: '800.00', SUPPLIES: '500.00' },
    },
  );

  await desk.finalize(invoiceId);
  await desk.pay(10000, { invoiceId, method: 'CARD' });
  expect(await desk.invoice(invoiceId)).toMatchObject({
    status: 'PARTIALLY_PAID',
    balance: '3217.50',
  });
  await desk.pay('3217.50', { invoiceId });
  expect(await desk.invoice(invoiceId)).toMatchObject({ status: 'PAID', balance: '0.00' });
});

test("an insurer's share stays pending while the patient pays the co-pay from a deposit and leaves", async () => {
  const { desk, admissionId, invoiceId } = await reviewedStay({
    requireSettlementBeforeCheckout: true,
  });
  await desk.pay(2000, { admissionId });
  await desk.mutate('invoiceCoverageSet', {
    invoiceId,
    insurer: 'Acme Health',
    authorisation: 'PA-1',
    amount: 12000,
  });
  expect(
    (await desk.stay('V1', 'runningBill { total insurerDue deposit toCollect }')).runningBill,
  ).toEqual({
    total: '13217.50',
    insurerDue: '12000.00',
    deposit: '2000.00',
    toCollect: '-782.50',
  });

  await desk.finalize(invoiceId);
  const shares = () => desk.invoice(invoiceId, 'status paid insurerDue patientDue');
  expect(await shares()).toEqual({
    status: 'PARTIALLY_PAID',
    paid: '1217.50',
    insurerDue: '12000.00',
    patientDue: '0.00',
  });
  await desk.call('admissionCheckout', { admissionId }, 'stale');
  await desk.pay(12000, { invoiceId, method: 'INSURANCE', payer: 'Acme Health' });
  expect(await shares()).toMatchObject({ status: 'PAID', insurerDue: '0.00' });
});

test('discharge is recorded while checkout is blocked, until a manager overrides', async () => {
  const desk = await open({ requireSettlementBeforeCheckout: true });
  const admissionId = await desk.admit();
  expect(await desk.discharge(admissionId)).toEqual({ status: 'DISCHARGED' });
  const [{ id }] = (await desk.bill()).invoices;
  await expect(
    desk.as('WARD_CLERK').call('admissionCheckout', { admissionId }, 'stale'),
  ).rejects.toThrow('₹1,500.00 must be paid');

  const emergency = { admissionId, reason: 'Air ambulance' };
  await desk.as('DOCTOR').call('admissionCheckoutOverrideRequest', emergency, 'stale');
  expect((await desk.notifications()).map(({ kind }) => kind)).toEqual([
    'CHECKOUT_OVERRIDE_REQUESTED',
    'CHECKOUT_BLOCKED',
  ]);
  expect(
    await desk
      .as('BILLING_MANAGER')
      .call('admissionCheckoutOverride', emergency, 'checkout { overridden due }'),
  ).toEqual({
    checkout: { overridden: true, due: '1500.00' },
  });
  expect(await desk.invoice(id, 'status emergencyDischarge')).toEqual({
    status: 'FINALIZED',
    emergencyDischarge: true,
  });
  expect(
    (await desk.graph('{ outstandingBalances { nodes { total patient { id } } } }')).nodes,
  ).toEqual([{ total: '1500.00', patient: { id: desk.patientId } }]);
});

describe('removing a line', () => {
  test('is for whoever may add one, needs a reason, and stays in the history', async () => {
    const desk = await open();
    const nurse = desk.as('NURSE');
    const { id: chargeId } = await nurse.mutate('admissionLineAdd', {
      admissionId: await desk.admit(),
      chargeCode: 'TABLET',
      quantity: 2,
    });
    await expect(nurse.mutate('chargeRemove', { chargeId, reason: '' })).rejects.toMatchObject({
      fields: ['reason'],
    });
    expect(
      await nurse.mutate('chargeRemove', { chargeId, reason: 'Wrong drug' }, 'total reason waived'),
    ).toEqual({ total: '-50.00', reason: 'Wrong drug', waived: true });
    await expect(nurse.mutate('chargeRemove', { chargeId, reason: 'Again' })).rejects.toMatchObject(
      refused('CONFLICT', 'ALREADY_REMOVED'),
    );
    const bill = await desk.bill();
    expect([dayByDay(bill), bill.chargeHistory.length]).toEqual([{ '03-02': ['1 x 1500.00'] }, 3]);
  });

  test('that is a room day takes a manager, and neither the nightly job nor a replay posts it again', async () => {
    const desk = await open();
    const admissionId = await desk.admit();
    const removal = { chargeId: (await desk.bill()).chargeHistory[0].id, reason: 'Goodwill' };
    await expect(desk.as('BILLING_CLERK').mutate('chargeRemove', removal)).rejects.toMatchObject(
      refused('FORBIDDEN'),
    );
    await desk.as('BILLING_MANAGER').mutate('chargeRemove', removal);

    system.setTime('2026-03-03T01:00:00Z');
    await system.runJobs();
    await desk.call('admissionBillingReplay', { admissionId }, 'stale');
    expect(dayByDay(await desk.bill())).toEqual({ '03-03': ['1 x 1500.00'] });
  });
});

describe('after issue', () => {
  async function dischargedStay(prepare?) {
    const desk = await open();
    const admissionId = await desk.admit();
    const invoiceId = await desk.runningDraft();
    await prepare?.(desk, invoiceId);
    await desk.discharge(admissionId);
    await system.settle();
    return { desk, admissionId, invoiceId };
  }

  test('a missed charge goes on a supplementary invoice, and a credited day is not billed again', async () => {
    const { desk, admissionId, invoiceId } = await dischargedStay();
    await desk.credit(invoiceId);
    await desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'TABLET', quantity: 2 });
    await desk.call('admissionBillingReplay', { admissionId }, 'stale');
    const bill = await desk.bill();
    expect(documents(bill)).toEqual([
      'INV-2026-0001 CANCELLED 1500.00',
      'CN-2026-0001 FINALIZED -1500.00',
      'INV-2026-0002 FINALIZED 50.00',
    ]);
    expect(bill.invoices[2]).toMatchObject({
      kind: 'SUPPLEMENTARY',
      original: { number: 'INV-2026-0001' },
    });
  });

  test('a cancelled discharge returns an unpaid invoice to a draft, discount and all', async () => {
    const { desk, admissionId } = await dischargedStay((desk, id) =>
      desk.discount(id, { percent: 20 }),
    );
    await desk.call('admissionCancelDischarge', { id: admissionId, reason: 'A mistake' });
    expect(documents(await desk.bill())).toEqual([
      'INV-2026-0001 CANCELLED 1200.00',
      'CN-2026-0001 FINALIZED -1200.00',
      '- DRAFT 1200.00',
    ]);
  });

  test('a cancelled discharge leaves an invoice with any payment, and the stay goes on in a continuation', async () => {
    const { desk, admissionId, invoiceId } = await dischargedStay();
    await desk.pay(1, { invoiceId });
    await desk.call('admissionCancelDischarge', { id: admissionId, reason: 'A mistake' });
    expect((await desk.bill()).invoices[1]).toMatchObject({
      kind: 'CONTINUATION',
      status: 'DRAFT',
      original: { number: 'INV-2026-0001' },
    });

    system.setTime('2026-03-03T09:00:00Z');
    await desk.discharge(admissionId);
    expect(documents(await desk.bill())).toEqual([
      'INV-2026-0001 PARTIALLY_PAID 1500.00',
      'INV-2026-0002 FINALIZED 1500.00',
    ]);
  });

  test('a cancelled admission credits the invoice, and its money becomes a deposit for the next', async () => {
    const { desk, admissionId } = await dischargedStay((desk) =>
      desk.bill().then(({ id }) => desk.pay(1000, { admissionId: id })),
    );
    await desk.call('admissionCancel', { id: admissionId, reason: 'A mistake' });
    expect(documents(await desk.bill())).toEqual([
      'INV-2026-0001 CANCELLED 1500.00',
      'CN-2026-0001 FINALIZED -1500.00',
    ]);
    expect(await desk.account()).toEqual({ due: '0.00', deposit: '1000.00' });
    expect(await desk.issue(['CBC'])).toMatchObject({ status: 'PAID' });
  });

  test('an adjustment cannot take more than the invoice was for', async () => {
    const { desk, admissionId, invoiceId } = await dischargedStay();
    const adjustment = { admissionId, description: 'Goodwill', reason: 'Complaint', amount: -1501 };
    expect(await desk.mutate('adjustmentCreate', adjustment, 'unused')).toEqual({ unused: '1.00' });
    expect(await desk.invoice(invoiceId, INVOICE)).toMatchObject({
      credited: '1500.00',
      balance: '0.00',
    });
  });
});

test('invoices and deposits follow the patient who survives a merge', async () => {
  const desk = await open();
  const { id } = await desk.issue(['CBC']);
  await desk.pay(40);
  const survivorId = await desk.newPatient();
  await desk.call('patientMerge', { duplicateId: desk.patientId, survivorId });
  await system.settle();

  expect(await desk.account(survivorId)).toEqual({ due: '250.00', deposit: '40.00' });
  await desk.pay(250, { invoiceId: id });
  expect(await desk.invoice(id, 'status patient { id }')).toEqual({
    status: 'PAID',
    patient: { id: survivorId },
  });
});
