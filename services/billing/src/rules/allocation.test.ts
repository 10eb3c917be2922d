import {
  depositsFor,
  releasesFor,
  roomFor,
  settlementsFor,
  smallBalanceLeft,
  writeOffPaidBy,
} from './allocation.js';
import { excessOn } from './parties.js';

const invoice = (fields = {}) => ({
  id: 'INV',
  kind: 'STAY',
  accountId: 'this stay',
  total: 1000,
  paid: 0,
  credited: 0,
  writtenOff: 0,
  allowed: 0,
  shares: [],
  ...fields,
});

const deposit = (id, amount, fields = {}) => ({
  id,
  amount,
  payerId: null,
  method: 'CASH',
  status: 'CLEARED',
  keptFor: [],
  allocated: 0,
  refunded: 0,
  ...fields,
});

const covered = (amount, paid = 0) => ({
  shares: [{ payerId: 'P', amount, paid, allowed: 0, writtenOff: 0 }],
});
const COVERED = covered(800);
const INSURER = { method: 'INSURANCE' };

const shown = (moves) => moves.map((it) => `${it.paymentId} ${it.invoiceId} ${it.amount}`);

test.each([
  ['the oldest first', {}, [deposit('A', 700), deposit('B', 700)], ['A INV 700', 'B INV 300']],
  [
    'what was kept for its stay before any other',
    {},
    [deposit('A', 700), deposit('B', 700, { keptFor: ['this stay'] })],
    ['B INV 700', 'A INV 300'],
  ],
  ['nothing that is kept for another stay', {}, [deposit('A', 700, { keptFor: ['other'] })], []],
  ['nothing that has failed', {}, [deposit('A', 700, { status: 'FAILED' })], []],
  [
    'what is left of a payment',
    {},
    [deposit('A', 700, { allocated: 100, refunded: 200 })],
    ['A INV 400'],
  ],
  [
    "the patient's money for the patient's part alone",
    COVERED,
    [deposit('A', 700), deposit('B', 900, { method: 'INSURANCE' })],
    ['A INV 200', 'B INV 800'],
  ],
  ["the insurer's money for its share alone", COVERED, [deposit('A', 900, INSURER)], ['A INV 800']],
  ["an insurer's money for all, with no cover", {}, [deposit('A', 1200, INSURER)], ['A INV 1000']],
  [
    "a payer's money that was paid for its account",
    COVERED,
    [deposit('A', 900, { payerId: 'P', isFor: true })],
    ['A INV 800'],
  ],
  [
    "no payer's money that waits for the rebill of another claim's invoice",
    COVERED,
    [deposit('A', 900, { payerId: 'P', keptFor: ['this stay'] })],
    [],
  ],
  ["no other money of a payer's", COVERED, [deposit('A', 900, { payerId: 'P' })], []],
  [
    "no payer's money for the patient's share",
    {},
    [deposit('A', 900, { payerId: 'P', isFor: true })],
    [],
  ],
])('an invoice of 1000 takes %s', (_, fields, payments, expected) => {
  expect(shown(depositsFor(invoice(fields), payments, (it) => it.isFor))).toEqual(expected);
});

const ALLOCATIONS = [
  { paymentId: 'A', invoiceId: 'X', amount: 500 },
  { paymentId: 'B', invoiceId: 'X', amount: 300 },
  { paymentId: 'A', invoiceId: 'Y', amount: 200 },
  { paymentId: 'B', invoiceId: 'X', amount: -100 },
];

test.each([
  [{ invoiceId: 'X' }, 150, ['B X -150']],
  [{ invoiceId: 'X' }, 250, ['B X -200', 'A X -50']],
  [{ paymentId: 'A' }, 300, ['A Y -200', 'A X -100']],
  [{ paymentId: 'A', invoiceId: 'X' }, 9000, ['A X -500']],
  [{ invoiceId: 'X' }, -50, []],
])('of %j, %i comes back newest first', (between, amount, expected) => {
  expect(shown(releasesFor(ALLOCATIONS, between, amount))).toEqual(expected);
});

test.each([
  ['cash', {}, {}, 1000, 0],
  ['cash, with cover of 800', {}, COVERED, 200, 0],
  ['insurance, with cover of 800', INSURER, COVERED, 800, 0],
  ["a payer's cheque, with cover of 800", { payerId: 'P' }, COVERED, 800, 0],
  ['cash, with 300 written off', {}, { writtenOff: 300 }, 1000, 300],
  ['cash, with cover of 800 and 150 written off', {}, { ...COVERED, writtenOff: 150 }, 200, 150],
  ['cash, on an invoice below zero', {}, { total: -50 }, 0, 0],
])('5000 of %s', (_, paymentFields, fields, most, recovered) => {
  const [payment, named] = [deposit('A', 5000, paymentFields), invoice(fields)];
  expect([roomFor(payment, named), writeOffPaidBy(payment, named, most)]).toEqual([
    most,
    recovered,
  ]);
});

test.each([
  [500, 0],
  [700, 0],
  [701, 1],
  [-100, 0],
])('with 700 open and 300 written off, %i takes back %i', (amount, recovered) => {
  expect(writeOffPaidBy(deposit('A', 5000), invoice({ writtenOff: 300 }), amount)).toBe(recovered);
});

test.each([
  [500, {}, ['A X 500']],
  [850, {}, ['A X 700', 'A Y 150']],
  [1000, {}, ['A X 700', 'A Y 200', 'A X 100']],
  [5000, {}, ['A X 700', 'A Y 200', 'A X 300']],
  [5000, INSURER, ['A X 700', 'A Y 800', 'A X 300']],
])('%i %j for a stay pays what is open before any write-off', (amount, fields, expected) => {
  const invoices = [invoice({ id: 'X', writtenOff: 300 }), invoice({ id: 'Y', ...COVERED })];
  expect(shown(settlementsFor(deposit('A', amount, fields), invoices))).toEqual(expected);
});

test.each([
  ['a credit within what is open', { paid: 500, writtenOff: 200, credited: 300 }, [0, 0, 0]],
  [
    'a credit that reaches the write-off',
    { paid: 500, writtenOff: 200, credited: 400 },
    [100, 0, 0],
  ],
  ['a credit that reaches the money', { paid: 500, writtenOff: 200, credited: 900 }, [200, 400, 0]],
  ['cover that is recorded late', { paid: 1000, ...COVERED }, [0, 800, 0]],
  ["a credit of the patient's part", { paid: 200, ...COVERED, credited: 200 }, [0, 200, 0]],
  [
    "a credit beyond the patient's part",
    { paid: 1000, ...covered(700, 800), credited: 300 },
    [0, 200, 100],
  ],
  ['a credit with no cover', { paid: 1000, credited: 100 }, [0, 100, 0]],
  ['a credit beyond the total', { paid: 900, ...covered(0, 600), credited: 1200 }, [0, 300, 600]],
])('after %s, an invoice of 1000 gives back', (_, fields, expected) => {
  const of = (party) =>
    excessOn(invoice(fields)).find((it) => it.party === party) ?? { writeOff: 0, money: 0 };
  expect([of(null).writeOff, of(null).money, of('P').money]).toEqual(expected);
});

test.each([
  ['cash that leaves 99', {}, { paid: 901 }, 100, 99],
  ['cash that leaves the limit itself', {}, { paid: 900 }, 100, 0],
  ['cash, with no limit', {}, { paid: 999 }, null, 0],
  ['a card', { method: 'CARD' }, { paid: 999 }, 100, 0],
  ['cash of which some is left', { allocated: 1 }, { paid: 999 }, 100, 0],
  ["cash beside an insurer's share", {}, { ...COVERED, paid: 199 }, 100, 1],
])('the small balance after %s', (_, paymentFields, fields, limit, expected) => {
  const payment = deposit('A', 900, { allocated: 900, ...paymentFields });
  expect(smallBalanceLeft(payment, invoice(fields), limit)).toBe(expected);
});
