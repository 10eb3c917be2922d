import { postingDay, requireClosable } from './periods.js';

test.each([
  ['with nothing closed', '2026-01-10', '2026-02-05', null, '2026-01-10'],
  ['on the first open day', '2026-02-01', '2026-02-05', '2026-01-31', '2026-02-01'],
  ['on the last closed day', '2026-01-31', '2026-02-05', '2026-01-31', '2026-02-05'],
  ['today, after the calendar went back', '2026-01-31', '2026-01-31', '2026-01-31', '2026-02-01'],
])('something dated %s is posted on the right day', (_, day, today, closedThrough, expected) => {
  expect(postingDay(day, today, closedThrough)).toBe(expected);
});

test.each([
  ['2026-01-30', /closed through 2026-01-31/],
  ['2026-02-05', /before today/],
  ['2027-01-01', /before today/],
])('on 5 February, with January closed, %s cannot be closed', (through, message) => {
  expect(() => requireClosable(through, '2026-02-05', '2026-01-31')).toThrow(message);
});
