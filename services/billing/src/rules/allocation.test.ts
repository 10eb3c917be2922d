import { depositsFor, releasesFor } from './allocation.js';

const invoice = (fields = {}) => ({
  id: 'INV',
  kind: 'STAY',
  admissionId: 'this stay',
  total: 1000,
  paid: 0,
  insurerPaid: 0,
  credited: 0,
  writtenOff: 0,
  insurerShare: 0,
  coverage: null,
  ...fields,
});

const deposit = (id, amount, fields = {}) => ({
  id,
  amount,
  method: 'CASH',
  status: 'CLEARED',
  admissionId: null,
  allocated: 0,
  refunded: 0,
  ...fields,
});

const shown = (moves) => moves.map((it) => `${it.paymentId} ${it.invoiceId} ${it.amount}`);

test.each([
  ['the oldest first', {}, [deposit('A', 700), deposit('B', 700)], ['A INV 700', 'B INV 300']],
  [
    'what was kept for its stay before any other',
    {},
    [deposit('A', 700), deposit('B', 700, { admissionId: 'this stay' })],
    ['B INV 700', 'A INV 300'],
  ],
  ['nothing that is kept for another stay', {}, [deposit('A', 700, { admissionId: 'other' })], []],
  ['nothing that has failed', {}, [deposit('A', 700, { status: 'FAILED' })], []],
  [
    'what is left of a payment',
    {},
    [deposit('A', 700, { allocated: 100, refunded: 200 })],
    ['A INV 400'],
  ],
  [
    "the patient's money for the patient's part alone",
    { coverage: { amount: 800 }, insurerShare: 800 },
    [deposit('A', 700), deposit('B', 900, { method: 'INSURANCE' })],
    ['A INV 200', 'B INV 800'],
  ],
])('an invoice of 1000 takes %s', (_, fields, payments, expected) => {
  expect(shown(depositsFor(invoice(fields), payments))).toEqual(expected);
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
