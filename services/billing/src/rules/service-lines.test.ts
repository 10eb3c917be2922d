import { serviceLinesOf, withRevenueCodes } from './service-lines.js';

const charge = (id: string, type = 'SERVICE') => ({
  id,
  type,
  chargeCode: id,
  sourceKind: 'PERSON',
  sourceReference: id,
  date: '2026-03-01',
});

/** Each document is its lines, as [charge, units, total]. One whose id starts with C credits I1. */
function linesFor(documents: Record<string, [string, number, number][]>, items = []) {
  const totalOf = (id: string) => (documents[id] ?? []).reduce((sum, line) => sum + line[2], 0);
  const invoices = Object.keys(documents).map((id) => ({
    id,
    number: id,
    kind: id.startsWith('C') ? 'CREDIT_NOTE' : 'STAY',
    originalId: id === 'I1' ? null : 'I1',
    total: totalOf(id),
    credited: id === 'I1' ? 0 - totalOf('C1') : 0,
  }));
  const lines = Object.entries(documents).flatMap(([invoiceId, own]) =>
    own.map(([chargeId, units, total]) => ({
      invoiceId,
      chargeId,
      quantity: `${units}`,
      ...{ subtotal: total, discount: 0, tax: 0, total },
    })),
  );
  const charges = [charge('A'), charge('B'), charge('OFF', 'ADJUSTMENT')];
  const group = invoices.filter(({ kind }) => kind === 'STAY');
  return serviceLinesOf({ invoices, lines, charges, items }, group).map(
    (it) => `${it.chargeCode} x${it.quantity} ${it.amount}`,
  );
}

const I1 = [
  ['A', 3, 300],
  ['B', 1, 100],
];

test.each([
  ['a credited unit', { I1, C1: [['A', -1, -100]] }, ['A x2 200', 'B x1 100']],
  ['a credited line', { I1, C1: [['B', -1, -100]] }, ['A x3 300']],
  ['an allowance', { I1, C1: [['OFF', 1, -101]] }, ['A x3 224', 'B x1 75']],
  ['a supplementary invoice', { I1: [I1[0]], I2: [I1[1]] }, ['A x3 300', 'B x1 100']],
  ['a line that is restated', { I1, I2: [['B', 0, 18]] }, ['A x3 300', 'B x1 118']],
])('lines are net of %s', (_, documents, expected) =>
  expect(linesFor(documents)).toEqual(expected),
);

test.each([
  [-40, ['A x3 300', 'B x1 60']],
  [-130, ['A x3 270', 'B x1 0']],
])('an adjustment of %d comes off the charge that it names first', (amount, expected) =>
  expect(
    linesFor({ I1: [...I1, ['OFF', 1, amount]] }, [{ id: 'OFF', adjustsChargeId: 'B' }]),
  ).toEqual(expected),
);

test('a free line with no revenue code is left out, and over 999 lines are joined by code', () => {
  const line = (from, chargeCode, amount) => ({
    from,
    until: from,
    chargeCode,
    quantity: '1',
    amount,
  });
  const doses = [...Array(999).fill(line('2026-03-01', 'A', 5)), line('2026-03-09', 'A', 5)];
  expect(
    withRevenueCodes([...doses, line('2026-03-09', 'B', 0)], (it) => (it.amount ? '0250' : null)),
  ).toMatchObject([{ from: '2026-03-01', until: '2026-03-09', quantity: '1000', amount: 5000 }]);
});
