import { whyNotARepeat } from './repeats.js';

const [RECEIVED, LATER] = [new Date('2026-03-02T09:00Z'), new Date('2026-03-03T09:00Z')];
const SENT = {
  patientId: 'P',
  amount: 100,
  method: 'CARD',
  admissionId: null,
  namedInvoiceIds: ['X', 'Y'],
};
const ALLOCATIONS = [
  { paymentId: 'A', invoiceId: 'X', allocatedAt: RECEIVED },
  { paymentId: 'B', invoiceId: 'Y', allocatedAt: RECEIVED },
  { paymentId: 'A', invoiceId: 'Z', allocatedAt: LATER },
];
const OLD = { namedInvoiceIds: null };

test.each([
  ['the same', {}, {}, null],
  ['its invoices in another order', { namedInvoiceIds: ['Y', 'X'] }, {}, null],
  ['one invoice fewer', { namedInvoiceIds: ['X'] }, {}, 'which did not name the same invoices'],
  ['no invoice', { namedInvoiceIds: [] }, {}, 'which did not name the same invoices'],
  ['another amount', { amount: 101 }, {}, 'with another amount, method or patient'],
  ['another stay', { admissionId: 'T' }, { admissionId: 'S' }, 'which did not name that stay'],
  ['the same, after a full refund', {}, { status: 'REFUNDED' }, 'which has been refunded in full'],
  ["what 0.1.0's payment first paid", { namedInvoiceIds: ['X'] }, OLD, null],
  [
    "what 0.1.0's payment paid later",
    { namedInvoiceIds: ['Z'] },
    OLD,
    'which did not name the same invoices',
  ],
  [
    'the invoice that it was imported for',
    { namedInvoiceIds: ['W'] },
    { ...OLD, importedFor: 'W' },
    null,
  ],
])('a transaction that comes again with %s', (_, resent, stored, expected) => {
  const earlier = {
    ...SENT,
    id: 'A',
    status: 'CLEARED',
    importedFor: null,
    receivedAt: RECEIVED,
    ...stored,
  };
  expect(whyNotARepeat({ ...SENT, ...resent }, earlier, ALLOCATIONS)).toBe(expected);
});
