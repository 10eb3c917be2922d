import { hoursBegun, spellsOf } from './hourly-spells.js';

const at = (time) => `2026-01-05T${time}:00.000Z`;

test.each([
  ['each hour begun counts', ['08:00 A', '10:10 B'], '11:10', ['A 3', 'B 1']],
  ['a bed that is restated is one spell', ['08:00 A', '08:10 A'], '08:50', ['A 1']],
  [
    'one that is left and taken again is two',
    ['08:00 A', '08:10 -', '08:20 A'],
    '08:50',
    ['A 1', 'A 1'],
  ],
  ['one that is left at once is none', ['08:00 A', '08:10 B', '08:10 A'], '08:50', ['A 1']],
  ['nor is one taken at the discharge', ['08:00 A', '09:00 B'], '09:00', ['A 1']],
  ['unless it is the only one', ['08:00 A'], '08:00', ['A 1']],
  ['an open spell goes as far as the stay is billed', ['08:30 A'], null, ['A 4']],
  ['and has begun its first hour', ['12:00 A'], null, ['A 1']],
])('%s', (_, lines, discharged, spells) => {
  const movements = lines
    .map((line) => line.split(' '))
    .map(([time, ward]) => ({ at: at(time), location: ward === '-' ? null : { ward } }));
  const found = spellsOf({ movements, dischargedAt: discharged && at(discharged) });
  expect(found.map((it) => `${it.bed.ward} ${hoursBegun(it, new Date(at('12:00')))}`)).toEqual(
    spells,
  );
});
