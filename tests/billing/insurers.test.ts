// Payers, policies, and whose share and whose money is whose.
import { refused, useDesks } from '../support/desk.js';
import { addPrivateRoomAndImplant, openStay } from '../support/stays.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const openDesk = useDesks(system);
const SHARES = 'shares { payer { code } paid due }';

/** Each share as "party paid due". */
const shown = ({ shares }) =>
  shares.map(({ payer, paid, due }) => `${payer?.code ?? 'patient'} ${+paid} ${+due}`);

async function open(settings = {}) {
  const desk = await openDesk(settings);
  await addPrivateRoomAndImplant(desk);
  return Object.assign(desk, {
    async insure(payerCode: string, terms, more = {}) {
      await desk.mutate('payerSave', { code: payerCode, name: `${payerCode} Health` });
      return desk.as('BILLING_CLERK').mutate('policySave', {
        patientId: desk.patientId,
        payerCode,
        memberId: 'M-1',
        terms,
        ...more,
      });
    },
    shares: async (id: string) => shown(await desk.invoice(id, SHARES)),
    thousand: async () => (await desk.issue([['DRESSING', 10]])).id,
  });
}

describe('shares', () => {
  test('go by priority, on the running bill and in a quote too', async () => {
    const desk = await open();
    await desk.insure('SECOND', { limit: 1000 }, { priority: 2 });
    await desk.insure('FIRST', { roomLimitPerDay: 2000, excludedCategories: ['SUPPLIES'] });
    const stay = await openStay(system, desk, { bedType: 'PRIVATE', patientId: desk.patientId });
    await stay.add('DRESSING', { quantity: 5 });
    const { runningBill } = await stay.read(`runningBill { toCollect ${SHARES} }`);
    expect([runningBill.toCollect, ...shown(runningBill)]).toEqual([
      '500.00',
      'FIRST 0 2000',
      'SECOND 0 1000',
      'patient 0 500',
    ]);

    const quote = async (whose) =>
      shown(
        await desk.mutate('priceQuote', { lines: [{ chargeCode: 'DRESSING' }], ...whose }, SHARES),
      );
    expect(await quote({ patientId: desk.patientId })).toEqual([
      'FIRST 0 0',
      'SECOND 0 100',
      'patient 0 0',
    ]);
    expect(await quote({ admissionId: stay.id })).toEqual([
      'FIRST 0 0',
      'SECOND 0 0',
      'patient 0 100',
    ]);

    await stay.discharge(12);
    expect(await desk.shares((await stay.first()).id)).toEqual([
      'FIRST 0 6000',
      'SECOND 0 1000',
      'patient 0 2500',
    ]);
  });

  test("follow a payer's terms and tariff until an invoice is issued, and then only a person", async () => {
    const desk = await open({ tariffsEnabled: true });
    await desk.insure('ACME', null);
    const [issued, draft] = [await desk.thousand(), await desk.draft([['DRESSING', 10]])];
    const { id: tariffId } = await desk.mutate('tariffSave', { name: 'Acme', percentOff: 10 });
    await desk.mutate('payerSave', { code: 'acme', name: 'Acme', terms: { copay: 100 }, tariffId });
    expect([await desk.shares(issued), await desk.shares(draft)]).toEqual([
      ['ACME 0 1000', 'patient 0 0'],
      ['ACME 0 800', 'patient 0 100'],
    ]);

    const old = async () =>
      (await desk.call('patient', { id: desk.patientId }, 'invoicesWithOldPolicies { id }'))
        .invoicesWithOldPolicies;
    await desk.mutate('payerSave', { code: 'ACME', name: 'Acme', tariffId: null });
    expect(await old()).toEqual([{ id: issued }]);
    await desk.call('invoicePoliciesApply', { id: issued });
    expect([await desk.shares(issued), await old()]).toEqual([['ACME 0 900', 'patient 0 100'], []]);
  });

  test('of a policy that is removed, or whose patient is merged, follow it', async () => {
    const desk = await open();
    const policy = await desk.insure('ACME', { limit: 100 });
    const survivorId = await desk.newPatient();
    const draft = await desk.draft(['CBC'], survivorId);
    await desk.call('patientMerge', { duplicateId: desk.patientId, survivorId });
    await system.settle();
    expect(await desk.shares(draft)).toEqual(['ACME 0 100', 'patient 0 150']);
    await desk.call('policyRemove', { id: policy.id, reason: 'Not hers' });
    expect(await desk.shares(draft)).toEqual(['patient 0 250']);
  });
});

describe('money', () => {
  test("of the patient's pays only their share, until a manager passes the payer's on", async () => {
    const desk = await open();
    await desk.insure('ACME', { limit: 800 });
    const invoiceId = await desk.thousand();
    const { id: paymentId } = await desk.pay(500, { invoiceId });
    expect([await desk.shares(invoiceId), await desk.account()]).toEqual([
      ['ACME 0 800', 'patient 200 0'],
      { due: '800.00', deposit: '300.00' },
    ]);
    await expect(
      desk.mutate('paymentAllocate', { paymentId, invoiceId, amount: 1 }),
    ).rejects.toMatchObject(refused('BAD_USER_INPUT', 'ALLOCATION_TOO_LARGE'));

    const acme = { invoiceId, payerCode: 'ACME', reason: 'Not covered' };
    await expect(desk.as('BILLING_CLERK').mutate('invoiceSharePassOn', acme)).rejects.toMatchObject(
      refused('FORBIDDEN'),
    );
    await desk.mutate('invoiceSharePassOn', { ...acme, amount: 100 });
    await desk.mutate('invoiceSharePassOn', { ...acme, amount: 400 });
    expect(await desk.shares(invoiceId)).toEqual(['ACME 0 300', 'patient 500 200']);

    await desk.mutate('invoiceWriteOff', acme);
    await desk.pay(100, { invoiceId, payerCode: 'ACME' });
    expect(await desk.invoice(invoiceId, 'writtenOff balance')).toEqual({
      writtenOff: '200.00',
      balance: '200.00',
    });
  });

  test("comes back to the patient when a credit takes their share, and the payer's stands", async () => {
    const desk = await open();
    await desk.insure('ACME', { limit: 800 });
    const invoiceId = await desk.thousand();
    await desk.pay(200, { invoiceId });
    await desk.credit(invoiceId, { amount: 200 });
    expect(await desk.account()).toEqual({ due: '800.00', deposit: '200.00' });
  });

  test("of a payer's stays the payer's, though it paid before its cover was recorded", async () => {
    const desk = await open();
    const invoiceId = await desk.thousand();
    const { id } = await desk.pay(1000, { invoiceId, method: 'INSURANCE' });
    await desk.mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme', amount: 5000 });
    expect(await desk.shares(invoiceId)).toEqual(['Acme 1000 0', 'patient 0 0']);

    await desk.credit(invoiceId, { amount: 120 });
    expect(await desk.issue(['DRESSING'])).toMatchObject({ balance: '100.00' });
    expect(await desk.account()).toEqual({ due: '100.00', deposit: '0.00' });
    expect(await desk.payment(id, 'unallocated belongsTo { name }')).toEqual({
      unallocated: '120.00',
      belongsTo: { name: 'Acme' },
    });
  });

  test("by INSURANCE that names nothing is the owing payer's, and pays no private invoice", async () => {
    const desk = await open();
    const invoiceId = await desk.thousand();
    await desk.mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme', amount: 800 });
    const { id } = await desk.pay(800, { method: 'INSURANCE' });
    expect(await desk.issue(['DRESSING'])).toMatchObject({ balance: '100.00' });
    expect(await desk.payment(id, 'unallocated belongsTo { name }')).toEqual({
      unallocated: '800.00',
      belongsTo: { name: 'Acme' },
    });
  });

  test("follows a payer's share to the next invoice of the stay, and through a rebill", async () => {
    const desk = await open();
    await desk.insure('ACME', { coinsurancePercent: 20 });
    const stay = await openStay(system, desk, { patientId: desk.patientId });
    await stay.discharge(12);
    const { id } = await stay.first();
    await desk.pay(3600, { invoiceId: id, payerCode: 'ACME', method: 'BANK_TRANSFER' });
    await desk.pay(900, { invoiceId: id });
    await stay.transfer(11, 'PRIVATE');
    const totals = async () => shown((await stay.read(`runningBill { ${SHARES} }`)).runningBill);
    expect(await totals()).toEqual(['ACME 3600 2400', 'patient 900 600']);

    await desk.finalize((await desk.call('invoiceRebill', { id, reason: 'To mend it' })).id);
    expect(await totals()).toEqual(['ACME 3600 2400', 'patient 900 600']);
  });
});

test.each([
  ['policySave', { payerCode: 'NOBODY' }, 'NOT_FOUND', 'payerCode'],
  ['policySave', { from: '2026-02-02', until: '2026-02-01' }, 'BAD_USER_INPUT', 'until'],
  ['policySave', { priority: 0 }, 'BAD_USER_INPUT', 'priority'],
  [
    'policySave',
    { terms: { coinsurancePercent: 101 } },
    'BAD_USER_INPUT',
    'terms.coinsurancePercent',
  ],
  ['paymentRecord', { payerCode: 'NOBODY' }, 'NOT_FOUND', 'payerCode'],
])('%s of %j is refused with its field', async (name, fields, code, field) => {
  const desk = await open();
  await desk.insure('ACME', null);
  const rest =
    name === 'policySave' ? { payerCode: 'ACME', memberId: 'M' } : { amount: 1, method: 'CASH' };
  await expect(
    desk.mutate(name, { patientId: desk.patientId, ...rest, ...fields }),
  ).rejects.toMatchObject({ code, fields: [field] });
});
