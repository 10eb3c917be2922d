import { waitsForInvoice } from './deposits.js';

const [DRAFT, ISSUED] = ['DRAFT', 'PAID'].map((status) => ({ kind: 'STAY', status }));

test.each([
  ['ACTIVE', [ISSUED], true],
  ['DISCHARGED', [ISSUED, DRAFT], true],
  ['DISCHARGED', [ISSUED], false],
  ['DISCHARGED', [ISSUED, { kind: 'CREDIT_NOTE', status: 'DRAFT' }], false],
  ['CANCELLED', [DRAFT], false],
  ['a walk-in', [DRAFT], true],
  ['a walk-in', [ISSUED], false],
])('whether money is kept for %s with %j is %s', (status, invoices, expected) => {
  const stay = status === 'a walk-in' ? undefined : { snapshot: { status } };
  expect(waitsForInvoice(stay, invoices)).toBe(expected);
});
