// Rules that are each right alone, where they meet.
import { INVOICE, priced, refused, useDesks } from '../support/desk.js';
import { documents } from '../support/hospital.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const open = useDesks(system);

const adjust = (desk, admissionId, amount) =>
  desk.mutate('adjustmentCreate', {
    admissionId,
    amount,
    description: 'Goodwill',
    reason: 'Complaint',
  });
const undoDischarge = (desk, id) =>
  desk.call('admissionCancelDischarge', { id, reason: 'A mistake' });
const SAME_DAY = { at: '20260302080000' };

describe('side by side with a hospital system', () => {
  test.each([
    ['THEIRS', 'OURS', '4800.00'],
    ['OURS', 'THEIRS', '3200.00'],
  ])('a transfer from %s to %s bills %s, in order or late', async (from, to, total) => {
    const desk = await open({ mode: 'COEXIST', ownDepartments: ['OURS'], dailyMealRate: 100 });
    for (const code of [from, to]) {
      await desk.mutate('departmentSave', { code, name: code });
      await desk.mutate('wardSave', { code, name: code, departmentCode: code });
    }
    const events = {
      A01: { location: from, at: '20260105120000' },
      A02: { location: to, at: '20260106100000' },
      A03: { at: '20260109120000' },
    };
    for (const order of ['A01 A02 A03', 'A01 A03 A02']) {
      for (const trigger of order.split(' '))
        await desk.feed([trigger, { ...events[trigger], visit: order }]);
      expect((await desk.bill(order)).balance.total).toBe(total);
    }
  });

  test("a visit that is the other system's completes with no fee", async () => {
    const desk = await open({ mode: 'COEXIST' });
    const { id: admissionId } = await desk.mutate('visitRegister', {
      patientId: desk.patientId,
      visitNumber: 'V1',
    });
    await desk.call('visitComplete', { admissionId }, 'stale');
    expect(documents(await desk.bill())).toEqual([]);
  });
});

describe('a package', () => {
  async function packagedVisit() {
    const desk = await open({ packagesEnabled: true });
    await desk.mutate('packageSave', {
      code: 'CHECK',
      name: 'Check-up',
      price: 600,
      items: [{ chargeCode: 'XRAY' }],
    });
    const { id: admissionId } = await desk.mutate('visitRegister', {
      patientId: desk.patientId,
      visitNumber: 'V1',
    });
    const invoiceId = await desk.runningDraft();
    await desk.call('invoicePackageApply', { invoiceId, packageCode: 'CHECK' });
    return {
      desk,
      invoiceId,
      xray: () => desk.mutate('admissionLineAdd', { admissionId, chargeCode: 'XRAY' }, 'id total'),
    };
  }

  test('whose price is voided or credited covers nothing more, and is charged if it is sold again', async () => {
    const { desk, invoiceId, xray } = await packagedVisit();
    await desk.as('RECEPTIONIST').call('invoiceCancel', { id: invoiceId, reason: 'Start again' });
    expect((await xray()).total).toBe('400.00');

    const again = await desk.call(
      'invoicePackageApply',
      { invoiceId: await desk.runningDraft(), packageCode: 'CHECK' },
      'id total',
    );
    expect(again.total).toBe('600.00');
    await desk.credit((await desk.finalize(again.id)).id);
    expect((await xray()).total).toBe('400.00');
  });

  test('passes what a removed line had used to the next', async () => {
    const { desk, invoiceId, xray } = await packagedVisit();
    const [covered] = [await xray(), await xray()];
    await desk.mutate('chargeRemove', { chargeId: covered.id, reason: 'Twice' });
    expect(priced(await desk.invoice(invoiceId))).toEqual([
      'CHECK 1 x 600.00 BASE',
      'XRAY 1 x 0.00 PACKAGE',
    ]);
  });

  test('taken from under an approved amount ends the approval', async () => {
    const { desk, invoiceId } = await packagedVisit();
    await desk.mutate('invoiceLineAdd', { invoiceId, chargeCode: 'CBC' });
    await desk.discount(invoiceId, { amount: 250 });
    const draft = await desk
      .as('RECEPTIONIST')
      .call('invoicePackageRemove', { invoiceId, packageCode: 'CHECK' }, INVOICE);
    expect(draft).toMatchObject({ awaitingApproval: true, total: '250.00' });
  });
});

describe('an adjustment', () => {
  async function adjustedAndPaid(settings = {}) {
    const desk = await open(settings);
    await desk.feed(['A01', SAME_DAY]);
    const { id: admissionId, patient } = await desk.stay('V1', 'id patient { id }');
    await adjust(desk, admissionId, -200);
    await desk.discharge(admissionId);
    await system.settle();
    if (settings.autoFinalizeOnDischarge === false)
      await desk.call('invoiceGenerate', { admissionId });
    await desk.pay(1300, { patientId: patient.id, invoiceId: (await desk.bill()).invoices[0].id });
    return { desk, patientId: patient.id };
  }

  test('stands when the bed is corrected to another at the same rate', async () => {
    const { desk } = await adjustedAndPaid();
    await desk.feed(['A01', { ...SAME_DAY, location: 'W1^R1^B2^^^^^GENERAL' }]);
    expect(documents(await desk.bill())).toEqual(['INV-2026-0001 PAID 1300.00']);
  });

  test.each([true, false])(
    'follows its charge to a supplementary invoice (automatic issue %s)',
    async (autoFinalizeOnDischarge) => {
      const { desk, patientId } = await adjustedAndPaid({ autoFinalizeOnDischarge });
      await desk.feed(['A01', { ...SAME_DAY, location: 'ICU1^R2^B2^^^^^ICU' }]);
      if (!autoFinalizeOnDischarge) await desk.finalize(await desk.runningDraft());
      expect(documents(await desk.bill())).toEqual([
        'INV-2026-0001 CANCELLED 1300.00',
        'CN-2026-0001 FINALIZED -1300.00',
        'INV-2026-0002 PARTIALLY_PAID 4800.00',
      ]);
      expect(await desk.account(patientId)).toEqual({ due: '3500.00', deposit: '0.00' });
    },
  );

  test('that is still a draft is not added to a credit in full', async () => {
    const desk = await open({ autoFinalizeOnDischarge: false });
    const admissionId = await desk.admit();
    await desk.discharge(admissionId);
    const { id } = await desk.call('invoiceGenerate', { admissionId });
    await adjust(desk, admissionId, -1000);
    expect(await desk.credit(id)).toMatchObject({ total: '-1500.00' });
  });

  test('too large for a continuation is taken from the invoice before it', async () => {
    const desk = await open();
    const admissionId = await desk.admit();
    await desk.pay(1500);
    await desk.discharge(admissionId);
    await system.settle();
    await undoDischarge(desk, admissionId);
    await adjust(desk, admissionId, -200);
    await desk.discharge(admissionId);
    await system.settle();
    expect(await desk.account()).toEqual({ due: '0.00', deposit: '200.00' });
  });

  test('on a visit that was billed and then admitted goes on the running bill', async () => {
    const desk = await open();
    await desk.feed(['A04', { ...SAME_DAY, patientClass: 'O' }]);
    const { id: admissionId } = await desk.stay();
    await desk.call('visitComplete', { admissionId }, 'stale');
    await desk.finalize(await desk.runningDraft());
    await desk.feed(['A06', { at: '20260302083000' }]);
    await adjust(desk, admissionId, -1000);
    expect(documents(await desk.bill())).toEqual([
      'INV-2026-0001 FINALIZED 500.00',
      '- DRAFT 500.00',
    ]);
  });
});

test('an allowance takes its share of the tax', async () => {
  const desk = await open({ taxEnabled: true });
  const { id } = await desk.issue([['TABLET', 40]]);
  expect(await desk.credit(id, { amount: 300 })).toMatchObject({ tax: '-15.00', total: '-315.00' });
  expect(await desk.credit(id, { amount: 700 })).toMatchObject({ tax: '-35.00' });
  expect(await desk.invoice(id)).toMatchObject({ status: 'CANCELLED', balance: '0.00' });
});

test('a cancelled discharge brings back only what a credit has left of a fixed discount', async () => {
  const desk = await open();
  const admissionId = await desk.admit({ admittedAt: '2026-03-01T10:00:00Z' });
  const id = await desk.runningDraft();
  await desk.discount(id, { amount: 1000 });
  await desk.discharge(admissionId);
  await system.settle();
  await desk.credit(id, { lines: [{ chargeId: (await desk.invoice(id)).lines[0].charge.id }] });
  await undoDischarge(desk, admissionId);
  expect(documents(await desk.bill()).at(-1)).toBe('- DRAFT 1000.00');
});

test("a discharged stay's draft that is voided is not replaced", async () => {
  const desk = await open({ autoFinalizeOnDischarge: false });
  await desk.discharge(await desk.admit());
  await desk.call('invoiceCancel', { id: await desk.runningDraft(), reason: 'Charity' });
  expect(documents(await desk.bill())).toEqual(['- CANCELLED 0.00']);
});

describe("a manager's word", () => {
  test('on a price needs no approval, and cannot be undone by other staff', async () => {
    const desk = await open();
    const admissionId = await desk.admit();
    await desk.discharge(admissionId);
    await system.settle();
    await desk.mutate('admissionLineAdd', {
      admissionId,
      chargeCode: 'XRAY',
      unitPrice: 1,
      reason: 'Hardship',
    });
    expect(documents(await desk.bill()).at(-1)).toBe('INV-2026-0002 FINALIZED 1.00');

    const surgery = {
      admissionId: await desk.admit({ visitNumber: 'V2' }),
      type: 'PROCEDURE',
      description: 'Surgery',
      quantity: 1,
      unitPrice: 50000,
    };
    const removal = { chargeId: (await desk.mutate('chargeCreate', surgery)).id, reason: 'x' };
    for (const role of ['NURSE', 'BILLING_CLERK'])
      await expect(desk.as(role).mutate('chargeRemove', removal)).rejects.toMatchObject(
        refused('FORBIDDEN'),
      );
  });

  test("on a discount does not approve another's price", async () => {
    const desk = await open();
    const invoiceId = await desk.draft(['CBC']);
    await desk
      .as('RECEPTIONIST')
      .mutate('invoiceLineAdd', { invoiceId, chargeCode: 'XRAY', unitPrice: 0, reason: 'Friend' });
    expect(await desk.discount(invoiceId, { percent: 1 })).toMatchObject({
      awaitingApproval: true,
    });
  });
});

test('a transaction is the same in any case, typed or imported', async () => {
  const desk = await open();
  const { id: invoiceId } = await desk.issue([['DRESSING', 10]]);
  await desk.pay(400, { invoiceId, transactionId: 'chq-1', payer: 'Acme' });
  await desk.mutate('paymentStatusImport', {
    contentBase64: btoa('invoice_number,reference,amount\nINV-2026-0001,CHQ-1,400'),
  });
  await expect(
    desk.pay(400, { patientId: await desk.newPatient(), transactionId: 'CHQ-1', payer: 'Acme' }),
  ).rejects.toMatchObject(refused('CONFLICT'));
  expect((await desk.invoice(invoiceId)).paid).toBe('400.00');
});
