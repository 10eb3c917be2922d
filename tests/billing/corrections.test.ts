// A corrected stay costs what it would have cost if it had been right the first time.
import { INVOICE, refused, useDesks } from '../support/desk.js';
import { addPrivateRoomAndImplant, bed, feb, openStay } from '../support/stays.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const openDesk = useDesks(system);
const NO_BED = { bedType: null };

async function open(settings = {}, admission = {}) {
  const desk = await openDesk({ taxEnabled: true, tariffsEnabled: true, ...settings });
  await addPrivateRoomAndImplant(desk);
  const stay = await openStay(system, desk, admission);
  const why = (name: string, args: object, selection = INVOICE) =>
    desk.call(name, { reason: 'To mend it', ...args }, selection);
  return { desk, stay, why, invoiceId: (await stay.draft()).id };
}

const cover = (desk, invoiceId, amount, selection?) =>
  desk.mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme Health', amount }, selection);

describe('a discount', () => {
  test('of 60% on three private days reaches a late transfer, and the patient holds the difference', async () => {
    const { desk, stay, invoiceId } = await open({}, { bedType: 'PRIVATE' });
    await desk.discount(invoiceId, { percent: 60 });
    await stay.discharge(12);
    await stay.pay(3600, { invoiceId });
    await stay.transfer(11, 'GENERAL');
    expect(await stay.documents()).toEqual([
      'STAY PAID 3600.00',
      'CREDIT_NOTE FINALIZED -2400.00',
      'SUPPLEMENTARY PAID 1200.00',
    ]);
    expect(await stay.account()).toEqual({ due: '0.00', deposit: '1200.00' });
    expect((await desk.notifications()).map(({ kind }) => kind)).toEqual([
      'SUPPLEMENTARY_INVOICE_ISSUED',
    ]);
  });

  test('of a fixed 900 stays whole, until a person credits a line and until that is lifted', async () => {
    const { desk, stay, why, invoiceId } = await open();
    await desk.discount(invoiceId, { amount: 900 });
    await stay.discharge(12);
    await stay.correct({ admittedAt: feb(11) });
    expect(await stay.cost()).toBe(2100);

    const chargeId = (await stay.first()).lines[2].charge.id;
    expect(await desk.credit(invoiceId, { lines: [{ chargeId }] })).toMatchObject({
      total: '-1050.00',
    });
    expect(await why('waiverLift', { chargeId }, 'waived waiverLifted')).toEqual({
      waived: true,
      waiverLifted: true,
    });
    expect(await stay.cost()).toBe(2100);
    await expect(why('waiverLift', { chargeId }, 'id')).rejects.toMatchObject(
      refused('CONFLICT', 'NOT_WAIVED', ['chargeId']),
    );
  });

  test('set through a later invoice adds to the first, and goes if its charges do', async () => {
    const { desk, stay, invoiceId } = await open({ autoFinalizeOnDischarge: false });
    await desk.discount(invoiceId, { amount: 100 });
    await stay.discharge(10);
    await desk.finalize(invoiceId);

    const { id: chargeId } = await stay.add('XRAY');
    await desk.discount((await stay.draft()).id, { amount: 50 });
    await desk.mutate('chargeRemove', { chargeId, reason: 'Not taken' });
    await stay.add('CBC');
    const { id } = await stay.draft();
    for (const amount of [10, 30]) await desk.discount(id, { amount });
    await desk.finalize(id);
    expect(await stay.documents()).toEqual([
      'STAY FINALIZED 1400.00',
      'SUPPLEMENTARY CANCELLED 0.00',
      'SUPPLEMENTARY FINALIZED 220.00',
    ]);
  });

  test('by the desk is held to 10% of the account, however many invoices it has', async () => {
    const { desk, stay, invoiceId } = await open({ autoFinalizeOnDischarge: false });
    await desk.discount(invoiceId, { amount: 150 }, 'BILLING_CLERK');
    await stay.discharge(10);
    await desk.finalize(invoiceId);
    await stay.add('XRAY');
    const { id } = await stay.draft();
    const waits = async (terms) =>
      (await desk.discount(id, terms, 'BILLING_CLERK')).awaitingApproval;
    expect([
      await waits({ amount: 40 }),
      await waits({ amount: 41 }),
      await waits({ percent: 11 }),
    ]).toEqual([false, true, true]);
  });
});

describe('the desk needs a manager', () => {
  const remove = (desk, { id }) =>
    desk.as('BILLING_CLERK').mutate('chargeRemove', { chargeId: id, reason: 'Not taken' });

  test.each([{ percent: 100 }, { amount: 400 }])(
    'to leave %j on an empty invoice, for late charges',
    async (terms) => {
      const { desk, stay, why, invoiceId } = await open({}, NO_BED);
      const padding = await stay.add('XRAY', { quantity: 10 });
      await desk.discount(invoiceId, terms, 'BILLING_CLERK');
      await remove(desk, padding);
      expect(await stay.first()).toMatchObject({ awaitingApproval: false });
      await stay.discharge(10);
      expect(await stay.first()).toMatchObject({ status: 'DRAFT', awaitingApproval: true });
      await why('invoiceDiscountReject', { id: invoiceId });
      await stay.add('XRAY');
      expect(await stay.cost()).toBe(400);
    },
  );

  test('for a lowered price that passes the limit once a recalled invoice shrinks', async () => {
    const { desk, stay } = await open({}, NO_BED);
    const padding = await stay.add('XRAY', { quantity: 10 });
    await desk.as('BILLING_CLERK').mutate('admissionLineAdd', {
      admissionId: stay.id,
      chargeCode: 'CBC',
      unitPrice: 1,
      reason: 'Goodwill',
    });
    await stay.discharge(10);
    await stay.undoDischarge();
    await remove(desk, padding);
    expect(await stay.draft()).toMatchObject({ awaitingApproval: true });
  });

  test('to void issued lines that a tariff has brought back to a draft', async () => {
    const { desk, stay, why, invoiceId } = await open({ autoFinalizeOnDischarge: false }, NO_BED);
    const clerk = desk.as('BILLING_CLERK');
    await stay.add('IMPLANT');
    await stay.discharge(10);
    await desk.finalize(invoiceId);
    await stay.add('CBC');
    const { id } = await stay.draft();
    const tariff = await desk.mutate('tariffSave', { name: 'Staff', percentOff: 5 });
    await clerk.call('invoiceTariffApply', { invoiceId: id, tariffId: tariff.id });
    await expect(clerk.call('invoiceCancel', { id, reason: 'x' })).rejects.toMatchObject(
      refused('FORBIDDEN', 'MANAGER_NEEDED'),
    );
    expect(await why('invoiceCancel', { id })).toMatchObject({ status: 'CANCELLED' });
  });
});

describe("an insurer's cover", () => {
  test('stays with a rebilled invoice, as do its payments', async () => {
    const { desk, stay, why, invoiceId } = await open();
    await cover(desk, invoiceId, 2000);
    await stay.discharge(12);
    await stay.add('XRAY');
    await stay.pay(2000, { invoiceId, method: 'INSURANCE' });
    await stay.pay(2900, { admissionId: stay.id });
    const draft = await why('invoiceRebill', { id: invoiceId }, 'id insurerDue');
    expect(draft.insurerDue).toBe('2000.00');
    expect((await stay.documents())[1]).toBe('SUPPLEMENTARY PAID 400.00');
    await desk.finalize(draft.id);
    expect(await stay.account()).toEqual({ due: '0.00', deposit: '0.00' });
    await expect(cover(desk, invoiceId, 1)).rejects.toMatchObject(
      refused('CONFLICT', 'INVOICE_NOT_OPEN'),
    );
  });

  test('can be lowered through an invoice that a correction has emptied', async () => {
    const { desk, stay, invoiceId } = await open();
    await cover(desk, invoiceId, 5000);
    await stay.discharge(12);
    await stay.correct({ location: bed('PRIVATE') });
    await cover(desk, invoiceId, 1000);
    expect((await stay.invoices()).at(-1)).toMatchObject({
      insurerDue: '1000.00',
      patientDue: '8000.00',
    });
  });

  test('holds for a supplementary invoice, and the deposit stays whole', async () => {
    const { desk, stay, invoiceId } = await open();
    await cover(desk, invoiceId, 20_000);
    await stay.pay(5000, { admissionId: stay.id });
    await stay.discharge(12);
    await stay.transfer(11, 'PRIVATE');
    expect((await stay.invoices()).map(({ insurerDue }) => insurerDue)).toEqual([
      '1500.00',
      '0.00',
      '6000.00',
    ]);
    expect(await stay.account()).toEqual({ due: '7500.00', deposit: '5000.00' });
  });

  test("is used once, and the patient's deposit follows their share", async () => {
    const { desk, stay, invoiceId } = await open();
    await stay.pay(3600, { admissionId: stay.id });
    await stay.discharge(12);
    expect(await cover(desk, invoiceId, 2500, 'insurerDue patientDue')).toEqual({
      insurerDue: '2500.00',
      patientDue: '0.00',
    });
    expect(await stay.account()).toEqual({ due: '2500.00', deposit: '1600.00' });
    await stay.add('XRAY');
    await cover(desk, invoiceId, 2000);
    expect(await stay.account()).toEqual({ due: '2000.00', deposit: '700.00' });
  });
});

describe('adjustments and allowances', () => {
  test('never credit more than was invoiced, and the rest shows in the review', async () => {
    const { desk, stay, invoiceId } = await open();
    await stay.discharge(13);
    await desk.credit(invoiceId, { amount: 4000 });
    await stay.correct({ admittedAt: feb(12) });
    expect(await stay.first()).toMatchObject({ status: 'CANCELLED', credited: '6000.00' });
    expect(await stay.account()).toEqual({ due: '0.00', deposit: '0.00' });
    expect(await stay.warnings()).toEqual([expect.stringMatching(/^1000\.00 of adjustments/)]);
  });

  test('of 5,000 on a draft of 100 make an invoice of 0.00, and wait for later charges', async () => {
    const { stay } = await open({}, NO_BED);
    await stay.add('DRESSING');
    await stay.adjust(-5000);
    await stay.discharge(10);
    await stay.add('XRAY');
    expect(await stay.documents()).toEqual(['STAY FINALIZED 0.00', 'SUPPLEMENTARY FINALIZED 0.00']);
    expect(await stay.account()).toEqual({ due: '0.00', deposit: '0.00' });
    expect(
      await stay.read('balance { total } billReview { unusedReductions } chargeHistory { unused }'),
    ).toEqual({
      balance: { total: '0.00' },
      billReview: { unusedReductions: '4500.00' },
      chargeHistory: [{ unused: '0.00' }, { unused: '4500.00' }, { unused: '0.00' }],
    });
  });

  test('take the tax of the charge that they name, and are billed back when withdrawn', async () => {
    const { stay, why } = await open();
    const [{ id: chargeId }] = [await stay.add('IMPLANT'), await stay.add('IMPLANT')];
    await expect(stay.adjust(-1, { chargeId: stay.id })).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'NOT_ON_BILL', ['chargeId']),
    );
    const adjustment = await stay.adjust(-1000, { chargeId });
    await stay.discharge(10);
    expect(await stay.cost()).toBe(1500 + 1180);

    await expect(why('adjustmentWithdraw', { chargeId }, 'id')).rejects.toMatchObject(
      refused('BAD_USER_INPUT', 'NOT_AN_ADJUSTMENT'),
    );
    await why('adjustmentWithdraw', { chargeId: adjustment.id }, 'id');
    expect((await stay.documents()).at(-1)).toBe('SUPPLEMENTARY FINALIZED 1180.00');
  });

  test.each([
    [{ percent: 50 }, 'DRESSING', 10, 400, '100.00'],
    [null, 'IMPLANT', 1, 100, '1062.00'],
  ])(
    'survive a cancelled discharge (discount %j on %s)',
    async (discount, code, quantity, amount, due) => {
      const { desk, stay, invoiceId } = await open({}, NO_BED);
      await stay.add(code, { quantity });
      if (discount) await desk.discount(invoiceId, discount);
      await stay.discharge(10);
      await desk.credit(invoiceId, { amount });
      expect((await stay.account()).due).toBe(due);
      await stay.undoDischarge();
      await stay.discharge(10);
      expect((await stay.account()).due).toBe(due);
    },
  );

  test('that an invoice carried go with it when it is given away, and one that billed back can be too', async () => {
    const { desk, stay, why, invoiceId } = await open();
    await stay.adjust(-200);
    const withdrawn = await stay.adjust(-300);
    await stay.discharge(10);
    await why('adjustmentWithdraw', { chargeId: withdrawn.id }, 'id');
    await desk.credit((await stay.invoices())[1].id);
    await desk.credit(invoiceId);
    expect(await stay.cost()).toBe(0);
    await stay.add('XRAY');
    expect(await stay.cost()).toBe(400);
  });
});

describe('a rebill', () => {
  test('waits for a person, takes a tariff, and then takes the payment', async () => {
    const { desk, stay, why, invoiceId } = await open();
    await desk.call('invoiceNotesSet', { id: invoiceId, notes: 'Ward 4' });
    await stay.discharge(12);
    await stay.pay(4500, { invoiceId });
    await expect(
      desk.as('BILLING_CLERK').call('invoiceRebill', { id: invoiceId, reason: 'x' }),
    ).rejects.toMatchObject(refused('FORBIDDEN'));

    const draft = await why(
      'invoiceRebill',
      { id: invoiceId },
      'id kind status total notes reissues { id }',
    );
    expect(draft).toMatchObject({
      kind: 'STAY',
      status: 'DRAFT',
      total: '4500.00',
      notes: 'Ward 4',
      reissues: [{ id: invoiceId }],
    });
    expect(await desk.issue(['CBC'], stay.patientId)).toMatchObject({ paid: '0.00' });
    const tariff = await desk.mutate('tariffSave', { name: 'Staff', percentOff: 20 });
    expect(
      await desk.call('invoiceTariffApply', { invoiceId: draft.id, tariffId: tariff.id }, 'status'),
    ).toEqual({ status: 'DRAFT' });

    expect(await desk.finalize(draft.id)).toMatchObject({ total: '3600.00', status: 'PAID' });
    expect((await stay.account()).deposit).toBe('900.00');
    await expect(why('invoiceRebill', { id: invoiceId })).rejects.toMatchObject(
      refused('CONFLICT', 'INVOICE_NOT_OPEN', ['id']),
    );
  });

  test("replaces the discount and the cover of the invoice that it reissues, on a walk-in's bill too", async () => {
    const { desk, why } = await open();
    const id = await desk.draft([['DRESSING', 10]]);
    await desk.discount(id, { amount: 300 });
    await cover(desk, id, 500);
    await desk.finalize(id);
    const draft = await why('invoiceRebill', { id }, 'id total insurerDue');
    expect(draft).toMatchObject({ total: '700.00', insurerDue: '500.00' });
    await desk.discount(draft.id, { amount: 100 });
    expect(await cover(desk, draft.id, 200, 'total insurerDue')).toEqual({
      total: '900.00',
      insurerDue: '200.00',
    });
  });

  test("of a walk-in's bill keeps its draft while its only line is replaced", async () => {
    const { desk, why } = await open();
    const { id } = await desk.issue(['XRAY']);
    await desk.pay(400, { invoiceId: id });
    const draft = await why('invoiceRebill', { id });
    await desk.mutate('chargeRemove', { chargeId: draft.lines[0].charge.id, reason: 'Wrong test' });
    await desk.mutate('invoiceLineAdd', { invoiceId: draft.id, chargeCode: 'CBC' });
    expect(await desk.finalize(draft.id)).toMatchObject({ total: '250.00', status: 'PAID' });
  });

  test('of an interim invoice is issued like any other, and the stay goes on', async () => {
    const { desk, stay, why, invoiceId } = await open();
    await desk.call('invoiceInterimIssue', { admissionId: stay.id });
    await desk.finalize((await why('invoiceRebill', { id: invoiceId })).id);
    expect(await stay.documents()).toEqual([
      'STAY CANCELLED 1500.00',
      'STAY FINALIZED 1500.00',
      'CREDIT_NOTE FINALIZED -1500.00',
      'CONTINUATION DRAFT 0.00',
    ]);
    await expect(why('invoiceRebill', { id: (await stay.invoices())[2].id })).rejects.toMatchObject(
      refused('CONFLICT', 'INVOICE_NOT_OPEN', ['id']),
    );
  });

  test('of an invoice that was given away is the lifting of its waivers', async () => {
    const { desk, stay, why, invoiceId } = await open();
    await desk.discount(invoiceId, { amount: 900 });
    await stay.discharge(12);
    await desk.credit(invoiceId);
    expect(await why('invoiceWaiversLift', { id: invoiceId })).toMatchObject({
      status: 'DRAFT',
      total: '3600.00',
    });
  });
});

test('a waiver outlives a late transfer, and the review says so until it is lifted', async () => {
  const { desk, stay, why, invoiceId } = await open();
  await stay.discharge(11);
  await desk.credit(invoiceId, { lines: [{ chargeId: (await stay.first()).lines[1].charge.id }] });
  await stay.transfer(11, 'PRIVATE');
  expect(await stay.cost()).toBe(1500);
  const { warnings, waivers } = (await stay.read('billReview { warnings waivers { id } }'))
    .billReview;
  expect(warnings).toEqual([expect.stringMatching(/2026-02-11 was waived/)]);

  await why('waiverLift', { chargeId: waivers[0].id }, 'id');
  expect([await stay.cost(), await stay.warnings()]).toEqual([4500, []]);
});

test('an interim invoice stands through a cancelled discharge, and its percent goes on', async () => {
  const { desk, stay, invoiceId } = await open();
  const interim = () =>
    desk.as('BILLING_CLERK').call('invoiceInterimIssue', { admissionId: stay.id }, 'id total');
  await desk.discount(invoiceId, { percent: 10 });
  expect(await interim()).toEqual({ id: invoiceId, total: '1350.00' });
  await expect(interim()).rejects.toMatchObject(refused('BAD_USER_INPUT', 'NOTHING_TO_INVOICE'));

  await stay.discharge(12);
  await expect(interim()).rejects.toMatchObject(refused('CONFLICT', 'ADMISSION_NOT_OPEN'));
  await stay.undoDischarge();
  expect(await stay.documents()).toEqual([
    'STAY FINALIZED 1350.00',
    'CONTINUATION CANCELLED 2700.00',
    'CREDIT_NOTE FINALIZED -2700.00',
    'CONTINUATION DRAFT 2700.00',
  ]);
});

test('turning tax on leaves what was issued without it', async () => {
  const { desk, stay } = await open({ taxEnabled: false }, NO_BED);
  await stay.add('IMPLANT');
  await stay.discharge(10);
  await desk.configure({ taxEnabled: true });
  await stay.add('IMPLANT');
  expect(await stay.documents()).toEqual([
    'STAY FINALIZED 1000.00',
    'SUPPLEMENTARY FINALIZED 1180.00',
  ]);
});

test('with approveDeskTerms, a tariff and cover from the desk wait for a manager', async () => {
  const { desk, stay, why, invoiceId } = await open({ approveDeskTerms: true });
  const clerk = desk.as('BILLING_CLERK');
  const STATE = 'status total insurerDue awaitingApproval requestedTerms { kind }';
  const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Staff', percentOff: 20 });
  await clerk.call('invoiceTariffApply', { invoiceId, tariffId });
  await stay.discharge(10);
  expect(await desk.invoice(invoiceId, STATE)).toMatchObject({
    status: 'DRAFT',
    total: '1500.00',
    requestedTerms: [{ kind: 'TARIFF' }],
  });
  expect(await desk.call('invoiceDiscountApprove', { id: invoiceId }, STATE)).toMatchObject({
    status: 'FINALIZED',
    total: '1200.00',
  });

  expect(await cover(clerk, invoiceId, 1000, STATE)).toMatchObject({
    awaitingApproval: true,
    insurerDue: '0.00',
  });
  expect(await why('invoiceDiscountReject', { id: invoiceId }, STATE)).toMatchObject({
    awaitingApproval: false,
    insurerDue: '0.00',
  });
  await cover(clerk, invoiceId, 800);
  expect(await desk.call('invoiceDiscountApprove', { id: invoiceId }, STATE)).toMatchObject({
    requestedTerms: [],
    insurerDue: '800.00',
  });
});

test('billHoldHours gathers late charges on one document, after the discharge and after the first of them', async () => {
  const { desk, stay } = await open(
    { billHoldHours: 4 },
    { ...NO_BED, admittedAt: '2026-03-02T07:00:00Z' },
  );
  const documentsAt = async (time: string) => {
    system.setTime(`2026-03-02T${time}:00Z`);
    await system.runJobs();
    return stay.documents();
  };
  await desk.discharge(stay.id, '2026-03-02T08:00:00Z');
  await stay.add('XRAY');
  expect((await stay.read('billing { heldUntil }')).billing).toEqual({
    heldUntil: '2026-03-02T12:00:00.000Z',
  });
  expect(await documentsAt('11:59')).toEqual(['STAY DRAFT 400.00']);
  expect(await documentsAt('12:00')).toEqual(['STAY FINALIZED 400.00']);

  await stay.add('CBC');
  await documentsAt('15:59');
  await stay.add('CBC');
  expect(await documentsAt('16:00')).toEqual([
    'STAY FINALIZED 400.00',
    'SUPPLEMENTARY FINALIZED 500.00',
  ]);
});
