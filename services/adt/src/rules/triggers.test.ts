import { groupOf, TRIGGERS } from './triggers.js';

const range = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) => `A${String(from + index).padStart(2, '0')}`);

test('every ADT trigger of HL7 table 0003 has been given a group', () => {
  expect(Object.keys(TRIGGERS).sort()).toEqual([...range(1, 55), ...range(60, 62)]);
});

test('only these are not applied, and so is a trigger that is not in the table', () => {
  const triggers = [...Object.keys(TRIGGERS), 'A99', 'constructor'];
  expect(triggers.filter((it) => groupOf(it) === 'NOT_APPLIED').join(' ')).toBe(
    'A23 A24 A29 A37 A43 A48 A51 A99 constructor',
  );
});
