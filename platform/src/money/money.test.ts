import fc from 'fast-check';
import {
  formatMoney,
  isTwoDecimalCurrency,
  MAX_CENTS,
  negated,
  parseMoney,
  percentOf,
  times,
} from './index.js';

test.each([
  [150001, '0.5', 75001],
  [-150001, '0.5', -75001],
  [150001, '-0.5', -75001],
  [1, '0.4999', 0],
  [-1, '0.4', 0],
  [100, '1.005', 101],
  [MAX_CENTS, '0.9999', 999_899_999_999],
])('%i cents times %s is %i: half goes away from zero', (price, quantity, total) => {
  expect(times(price, quantity)).toBe(total);
});

test.each([
  [1555000, '15', 233250],
  [150000, '9.975', 14963],
  [10, '5', 1],
  [-10, '5', -1],
])('of %i cents, %s percent is %i', (amount, percent, part) => {
  expect(percentOf(amount, percent)).toBe(part);
});

test('every amount survives being written and read', () => {
  expect([0, 5, -5, 150000].map(formatMoney)).toEqual(['0.00', '0.05', '-0.05', '1500.00']);
  fc.assert(
    fc.property(
      fc.integer({ min: -MAX_CENTS, max: MAX_CENTS }),
      (cents) => parseMoney(formatMoney(cents)) === cents,
    ),
    { seed: 1 },
  );
});

test('a decimal is written without needless zeros', () => {
  expect(['10', '-0.50', '0', '100.0010'].map(negated)).toEqual(['-10', '0.5', '0', '-100.001']);
});

test('currencies go by their decimals in ISO 4217', () => {
  const codes = ['USD', 'GTQ', 'HUF', 'COP', 'JPY', 'KWD', 'XOF', 'ZZZ'];
  expect(codes.filter(isTwoDecimalCurrency)).toEqual(['USD', 'GTQ', 'HUF', 'COP']);
});
