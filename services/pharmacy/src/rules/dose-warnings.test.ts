import { doseWarnings } from './dose-warnings.js';

const at = (time: string) => new Date(`2026-03-02T${time}:00Z`);
const EVERY_8 = { everyHours: 8 };
const ROUNDS = { times: ['02:00', '08:00', '22:00'], timeZone: 'UTC' };

test.each([
  ['six hours after, on an order for every eight', EVERY_8, '08:00', '14:00', false],
  ['a minute sooner', EVERY_8, '08:00', '13:59', true],
  ['charted afterwards, just before another', EVERY_8, '08:00', '07:00', true],
  [
    'three hours after, when two rounds are four apart over midnight',
    ROUNDS,
    '08:00',
    '11:00',
    false,
  ],
  ['a minute sooner than that', ROUNDS, '08:00', '10:59', true],
  ['17 hours after, on a daily order', { ...ROUNDS, times: ['06:00'] }, '06:00', '23:00', true],
  ['an hour after, as needed', null, '08:00', '09:00', false],
  ['59 minutes after, as needed', null, '08:00', '08:59', true],
])('whether a dose is early: %s', (_, schedule, last, now, isEarly) => {
  const otherDose = { quantity: 1, administeredAt: at(last) };
  expect(doseWarnings({ schedule }, { quantity: 1, administeredAt: at(now) }, [otherDose])).toEqual(
    isEarly ? [{ kind: 'EARLY', otherDose }] : [],
  );
});

test.each([
  [4, [], false],
  [5, [], true],
  [2, [1], false],
  [3, [1], true],
  [50, [50, 1], true],
  [50, [50, 50, 1], false],
  [20, [10, 12, 8], false],
  [21, [10, 12, 8], true],
  [10, [5, 5, 5, 5, 5, 1, 1, 1, 1, 1, 1, 1], false],
])('%i units after %j is large: %s', (quantity, earlier, isLarge) => {
  const others = earlier.map((quantity) => ({ quantity, administeredAt: at('00:00') }));
  const found = doseWarnings({ schedule: null }, { quantity, administeredAt: at('12:00') }, others);
  expect(found.map(({ kind }) => kind)).toEqual(isLarge ? ['LARGE'] : []);
});
