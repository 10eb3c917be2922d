import * as input from './index.js';

test.each([
  ['1500', 150000],
  [' 1500.5 ', 150050],
  [19.99, 1999],
  [-0.07, -7],
  ['9999999999.99', 999_999_999_999],
])('the amount %j is %i cents', (value, cents) => {
  expect(input.money.parse(value)).toBe(cents);
});

test.each(['1.005', 0.1 + 0.2, '1,500.00', '1e3', 1e21, '', 'NaN', '10000000000', true, null])(
  '%j is no amount',
  (value) => {
    expect(input.money.safeParse(value).success).toBe(false);
  },
);

test.each([
  '2026-02-31T00:00:00Z',
  '2026-01-05T12:00:00',
  '2026-01-05',
  '0001-01-01T00:00:00Z',
  1767614400000,
])('%j is no instant', (value) => {
  expect(input.instant.safeParse(value).success).toBe(false);
});
