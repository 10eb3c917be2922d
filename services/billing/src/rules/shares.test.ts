import { divide } from './shares.js';

const policy = (payerId, terms = {}, dates = {}) => ({
  payerId,
  terms,
  from: null,
  until: null,
  ...dates,
});
const line = (amount, fields = {}) => ({
  amount,
  date: '2026-03-01',
  category: null,
  roomDays: 0,
  ...fields,
});
const room = (amount, day) =>
  line(amount, { date: `2026-03-0${day}`, category: 'ROOM', roomDays: 1 });

/** The invoices of one payer claim. Each is a total, or its lines. */
const invoices = (bills, settled = []) =>
  bills.map((bill, index) => {
    const lines = typeof bill === 'number' ? [line(bill)] : bill;
    const net = lines.reduce((sum, { amount }) => sum + amount, 0);
    return { id: `I${index}`, group: 'I0', net, lines, settled: index === 0 ? settled : [] };
  });

const answer = (payerId, paid, adjusted, fields = {}) => ({
  payerId,
  paid,
  invoiceId: 'I0',
  claimTotal: 10_000,
  estimate: 8000,
  passedOn: 0,
  adjustments: Object.entries(adjusted).map(([group, amount]) => ({ group, amount })),
  ...fields,
});

/** For each invoice, each payer's share, with its contractual allowance after a slash. */
const shown = (portions) =>
  portions.map((own) =>
    own.map(({ amount, allowed }) => (allowed ? `${amount}/${allowed}` : `${amount}`)).join(' '),
  );

test.each([
  ['a limit', [1_321_750], [policy('A', { limit: 1_200_000 })], ['1200000']],
  [
    'two limits',
    [100_000],
    [policy('A', { limit: 70_000 }), policy('B', { limit: 18_000 })],
    ['70000 18000'],
  ],
  [
    'a copay, a deductible and coinsurance',
    [10_000],
    [policy('A', { copay: 100, deductible: 900, coinsurancePercent: '20' })],
    ['7200'],
  ],
  [
    'a room limit and an excluded category',
    [[room(3000, 1), room(3000, 2), room(3000, 3), line(500, { category: 'SUPPLIES' })]],
    [policy('A', { roomLimitPerDay: 2000, excludedCategories: ['SUPPLIES'] })],
    ['6000'],
  ],
  [
    'one room limit for the halves of a day, on any invoices',
    [[room(1500, 1)], [room(2500, 1)]],
    [policy('A', { roomLimitPerDay: 2000 })],
    ['1500', '500'],
  ],
  [
    "a policy's dates",
    [[room(100, 1), room(200, 2), room(400, 3)]],
    [policy('A', {}, { from: '2026-03-02', until: '2026-03-02' })],
    ['200'],
  ],
  [
    'a deductible and a limit once, oldest invoice first',
    [300, 1000, 1000],
    [policy('A', { deductible: 500, limit: 1000 })],
    ['0', '800', '200'],
  ],
  [
    'a second payer, with its own terms on what is left',
    [1000],
    [policy('A', { coinsurancePercent: '30' }), policy('B', { copay: 50 })],
    ['700 250'],
  ],
  ['a bill below the copay', [40], [policy('A', { copay: 50 })], ['0']],
])('the estimate goes by %s', (_, bills, policies, expected) => {
  expect(shown(divide(invoices(bills), policies, []))).toEqual(expected);
});

const [A, B] = [policy('A', { coinsurancePercent: '20' }), policy('B')];
const FIRST = answer('A', 6000, { CO: 2500, PR: 1500 });
const paid = (amount, writtenOff = 0) => [{ payerId: null, paid: amount, writtenOff }];

test.each([
  [
    'replaces the estimate, and PR reaches the next payer',
    [10_000],
    [A, B],
    [FIRST],
    [],
    ['8500/2500 1500'],
  ],
  [
    "a later payer's OA 23 restates the first",
    [10_000],
    [A, B],
    [FIRST, answer('B', 1200, { PR: 300, OA: 8500 })],
    [],
    ['8500/2500 1200'],
  ],
  [
    'and so does its CO 45',
    [10_000],
    [A, B],
    [FIRST, answer('B', 1200, { PR: 300, CO: 8500 })],
    [],
    ['8500/2500 1200'],
  ],
  [
    'OA stays open with the payer',
    [10_000],
    [A],
    [answer('A', 6000, { OA: 2500, PR: 1500 })],
    [],
    ['8500'],
  ],
  [
    'until it is passed on',
    [10_000],
    [A],
    [answer('A', 6000, { OA: 2500, PR: 1500 }, { passedOn: 2500 })],
    [],
    ['6000'],
  ],
  [
    'a payment counts only up to what reaches the payer',
    [10_000],
    [A],
    [answer('A', 11_000, { PR: 100 })],
    [],
    ['10000'],
  ],
  [
    'a later charge is open with the payer that covers it',
    [10_000, 400],
    [A],
    [FIRST],
    [],
    ['8500/2500', '320'],
  ],
  ["a credit takes the patient's open share first", [9000], [A], [FIRST], [], ['8500/2500']],
  ['then a write-off', [9000], [A], [FIRST], paid(500, 1000), ['8500/2500']],
  ['then the contractual allowance', [9000], [A], [FIRST], paid(1500), ['7500/1500']],
  ["then the patient's money", [7000], [A], [FIRST], paid(1500), ['6000']],
  ["and last the payer's", [5000], [A], [FIRST], paid(1500), ['5000']],
])('an answer: %s', (_, bills, policies, answers, settled, expected) => {
  expect(shown(divide(invoices(bills, settled), policies, answers))).toEqual(expected);
});
