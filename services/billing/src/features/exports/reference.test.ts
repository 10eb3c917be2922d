import { referenceKey } from './reference.js';

test.each([
  ['000451', '451', true],
  ['R-1041', 'r-1041', true],
  ['Reçu\u00a077', 'Reçu 77', true],
  ['000', '0', true],
  ['4510', '451', false],
  ['0A1', 'A1', false],
])('whether %s and %s are one reference is %s', (left, right, expected) => {
  expect(referenceKey(left) === referenceKey(right)).toBe(expected);
});
