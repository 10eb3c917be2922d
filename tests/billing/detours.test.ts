// A stay reaches its final facts by random detours, and must cost each party what the straight way does.
import fc from 'fast-check';
import { openDesk } from '../support/desk.js';
import { addPrivateRoomAndImplant, bed, feb, openStay } from '../support/stays.js';
import { useSystem } from '../support/system.js';

const system = useSystem();
const cents = (amount: string) => Math.round(Number(amount) * 100);
const sum = (items, field: string) => items.reduce((total, it) => total + cents(it[field]), 0);
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 2 });

const anyFacts = fc.record({
  bedType: fc.constantFrom('GENERAL', 'PRIVATE'),
  transfersToIcu: fc.boolean(),
  lastDay: fc.integer({ min: 12, max: 14 }),
  implants: fc.nat(2),
  doses: fc.array(fc.record({ units: fc.integer({ min: 2, max: 4 }), returned: fc.nat(2) }), {
    maxLength: 2,
  }),
  discount: maybe(
    fc.constantFrom(
      { percent: '12.5' },
      { percent: '60' },
      { amount: '333.33' },
      { amount: '1200' },
    ),
  ),
  hasTariff: fc.boolean(),
  cover: maybe(fc.constantFrom(2000, 50_000)),
  policy: maybe(
    fc.constantFrom(
      { copay: 100, deductible: 900, coinsurancePercent: 20 },
      { roomLimitPerDay: 1000, excludedCategories: ['SUPPLIES'] },
    ),
  ),
  adjustment: maybe(fc.constantFrom(-120.55, -2500, -40_000)),
  allowance: maybe(fc.constantFrom(77.77, 1000)),
});

const DETOURS = [
  'wrong bed',
  'wrong day',
  'early discharge',
  'interim',
  'rebill',
  'payment',
  'payment',
];

/** Each fact that can be learned late, as a step. Terms are agreed at admission. */
async function admit(desk, facts, { bedType = facts.bedType, admittedAt = feb(10) } = {}) {
  const stay = await openStay(system, desk, { bedType, admittedAt });
  const { id: invoiceId } = await stay.draft();
  if (facts.policy)
    await desk.mutate('policySave', {
      patientId: stay.patientId,
      payerCode: 'STATE',
      memberId: 'M',
      terms: facts.policy,
    });
  if (facts.hasTariff)
    await desk.call('invoiceTariffApply', { invoiceId, tariffId: desk.tariffId });
  if (facts.discount) await desk.discount(invoiceId, facts.discount);
  if (facts.cover)
    await desk.mutate('invoiceCoverageSet', { invoiceId, insurer: 'Acme', amount: facts.cover });
  const { orderId } = await desk.prescribe(stay.id, {
    name: `Tablet for ${stay.visitNumber}`,
    chargeCode: 'TABLET',
  });

  const giveAndReturn = async ({ units, returned }) => {
    const dose = {
      admissionId: stay.id,
      medicalOrderId: orderId,
      status: 'GIVEN',
      quantity: units,
    };
    await desk.mutate('medicationAdministerLate', {
      ...dose,
      administeredAt: feb(10, '09:30'),
      reason: 'Charted late',
    });
    const [exit] = (await stay.read('inventoryMovements(first: 1) { nodes { id } }'))
      .inventoryMovements.nodes;
    return () =>
      returned && desk.mutate('inventoryReturn', { movementId: exit.id, quantity: returned });
  };
  const steps = [
    ...Array.from(
      { length: facts.implants },
      () => () => stay.add('IMPLANT', { date: '2026-02-11' }),
    ),
    ...facts.doses.map((dose) => () => giveAndReturn(dose)),
    facts.adjustment && (() => stay.adjust(facts.adjustment)),
  ];
  return { stay, steps: steps.filter(Boolean) };
}

const standing = async (stay) =>
  (await stay.invoices()).filter(
    (it) => it.number && it.kind !== 'CREDIT_NOTE' && it.status !== 'CANCELLED',
  );

/** Gives false if nothing is left to allow on. */
async function allow(desk, stay, amount) {
  const invoice = (await standing(stay)).find(
    ({ total, credited }) => cents(total) > cents(credited),
  );
  return Boolean(invoice && (await desk.credit(invoice.id, { amount })));
}

async function straight(desk, facts) {
  const { stay, steps } = await admit(desk, facts);
  if (facts.transfersToIcu) await stay.transfer(12, 'ICU');
  for (const step of steps) await (await step())?.call?.();
  await stay.discharge(facts.lastDay);
  if (facts.allowance) await allow(desk, stay, facts.allowance);
  return stay;
}

async function roundabout(desk, facts, detours, order) {
  const has = (name: string) => detours.includes(name);
  const { stay, steps } = await admit(desk, facts, {
    bedType: has('wrong bed') ? 'ICU' : facts.bedType,
    admittedAt: feb(has('wrong day') ? 8 : 10),
  });
  let paid = 0;
  const actions = {
    'wrong bed': () => stay.correct({ location: bed(facts.bedType) }),
    'wrong day': () => stay.correct({ admittedAt: feb(10) }),
    async rebill() {
      const [invoice] = await standing(stay);
      if (!invoice || invoice.lines.length === 0) return;
      const draft = await desk.call('invoiceRebill', { id: invoice.id, reason: 'To mend it' });
      return async () =>
        (await desk.invoice(draft.id)).status === 'DRAFT' && desk.finalize(draft.id);
    },
    async payment() {
      paid += 70_000;
      await stay.pay(700, { admissionId: stay.id });
    },
  };

  if (has('interim')) await desk.call('invoiceInterimIssue', { admissionId: stay.id });
  if (has('early discharge')) {
    await stay.discharge(11);
    if (has('payment')) await actions.payment();
    await stay.undoDischarge();
  }
  await stay.discharge(facts.lastDay);

  // A step may leave another for later: a dose its return, a rebill its new invoice.
  const queue = [...steps, ...detours.flatMap((name) => actions[name] ?? [])];
  if (facts.transfersToIcu) queue.push(() => stay.transfer(12, 'ICU'));
  let allowance = facts.allowance;
  for (let turn = 0; queue.length > 0; turn++) {
    const later = await queue.splice(order[turn % order.length] % queue.length, 1)[0]();
    if (typeof later === 'function') queue.push(later);
    if (allowance && turn >= order[0] % 4 && (await allow(desk, stay, allowance))) allowance = null;
  }
  if (allowance) await allow(desk, stay, allowance);
  return { stay, paid };
}

async function sharesOf(stay) {
  const { runningBill } = await stay.read('runningBill { shares { payer { code } amount } }');
  return new Map(runningBill.shares.map(({ payer, amount }) => [payer?.code, cents(amount)]));
}

test('what each party owes does not depend on the order of discovery', async () => {
  const desk = await openDesk(system, { taxEnabled: true, tariffsEnabled: true });
  await addPrivateRoomAndImplant(desk);
  await desk.mutate('payerSave', { code: 'STATE', name: 'State scheme' });
  desk.tariffId = (await desk.mutate('tariffSave', { name: 'Staff', percentOff: 15 })).id;

  const anyOrder = fc.array(fc.nat(20), { minLength: 8, maxLength: 8 });
  const property = fc.asyncProperty(
    anyFacts,
    fc.subarray(DETOURS, { minLength: 3 }),
    anyOrder,
    async (facts, detours, order) => {
      const direct = await straight(desk, facts);
      const right = await direct.invoices();
      const { stay, paid } = await roundabout(desk, facts, detours, order);
      const documents = await stay.invoices();
      const { due, deposit } = await stay.account();

      expect(documents.filter(({ status }) => status === 'DRAFT')).toEqual([]);
      expect(sum(documents, 'subtotal')).toBe(sum(right, 'subtotal'));
      const [shares, rightShares] = [await sharesOf(stay), await sharesOf(direct)];
      expect([...shares.keys()]).toEqual([...rightShares.keys()]);
      const differences = [
        ...[...shares].map(([party, amount]) => amount - rightShares.get(party)),
        sum(documents, 'total') - sum(right, 'total'),
        sum(documents, 'insurerDue') - sum(right, 'insurerDue'),
        cents(due) - cents(deposit) + paid - sum(right, 'balance'),
      ];
      for (const it of differences)
        expect(Math.abs(it)).toBeLessThan(documents.length + right.length - 1);
      for (const it of documents) expect(cents(it.patientDue)).toBeGreaterThanOrEqual(0);
    },
  );
  await fc.assert(property, {
    seed: 2026,
    numRuns: 10,
    endOnFailure: true,
  });
  expect(await desk.discrepancies()).toEqual([]);
});
