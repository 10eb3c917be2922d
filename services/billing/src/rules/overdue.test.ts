import { remindableOn } from './overdue.js';

const invoice = (fields = {}) => ({
  kind: 'STAY',
  status: 'FINALIZED',
  dueOn: '2026-01-31',
  instalments: [],
  shares: [],
  total: 1000,
  paid: 0,
  credited: 0,
  writtenOff: 0,
  allowed: 0,
  ...fields,
});
const deposit = (amount, fields = {}) => ({
  amount,
  payerId: null,
  method: 'CASH',
  status: 'CLEARED',
  keptFor: [],
  allocated: 0,
  refunded: 0,
  ...fields,
});

test.each([
  ['a deposit that covers it', [invoice()], [deposit(600), deposit(400)], 0],
  ['a deposit a cent short', [invoice()], [deposit(999)], 1000],
  ['a deposit kept for a stay', [invoice()], [deposit(1000, { keptFor: ['S'] })], 1000],
  ["an insurer's money", [invoice()], [deposit(1000, { method: 'INSURANCE' })], 1000],
  ['one deposit for two invoices', [invoice(), invoice()], [deposit(1000)], 1000],
  ['a draft beside it', [invoice(), invoice({ status: 'DRAFT' })], [deposit(1000)], 0],
  ['a write-off', [invoice({ writtenOff: 300 })], [], 700],
  [
    "a payer's share of 800",
    [invoice({ shares: [{ payerId: 'P', amount: 800, paid: 0, allowed: 0, writtenOff: 0 }] })],
    [],
    200,
  ],
])('the reminder of an overdue 1000, with %s', (_, invoices, payments, expected) => {
  expect(remindableOn(invoices[0], '2026-02-01', { invoices, payments })).toBe(expected);
});
