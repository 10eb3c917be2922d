import { addDays, dayIn, HOUR_MS, instantOf, isDay, lastTimeAtHour } from './index.js';

test.each([
  ['an ordinary time', '2026-01-05', 12, 'Asia/Kolkata', '2026-01-05T06:30'],
  ['a skipped time moves forward', '2026-03-08', 2.5, 'America/New_York', '2026-03-08T07:30'],
  ['a repeated time is the first', '2026-11-01', 1.5, 'America/New_York', '2026-11-01T05:30'],
  ['and so it is in the south', '2026-04-05', 2.5, 'Australia/Sydney', '2026-04-04T15:30'],
  ['just after the change', '2026-11-01', 2, 'America/New_York', '2026-11-01T07:00'],
  ['a day with no midnight', '2026-09-06', 0, 'America/Santiago', '2026-09-06T04:00'],
])('%s', (_, day, hour, zone, utc) => {
  expect(instantOf({ day, sinceMidnightMs: hour * HOUR_MS }, zone)).toEqual(new Date(`${utc}Z`));
});

test("a day is the zone's own", () => {
  const instant = '2025-09-17T01:00:00Z';
  expect(['America/New_York', 'UTC'].map((zone) => dayIn(instant, zone))).toEqual([
    '2025-09-16',
    '2025-09-17',
  ]);
});

test('days are real ones', () => {
  expect(
    ['2024-02-29', '2026-02-29', '2026-02-31', '2026-13-01', '2026-1-5'].filter(isDay),
  ).toEqual(['2024-02-29']);
  expect(addDays('2024-02-28', 2)).toBe('2024-03-01');
});

test.each([
  ['2026-03-29T00:59Z', '2026-03-28T01:00Z'],
  ['2026-03-29T01:00Z', '2026-03-29T01:00Z'],
  ['2026-10-25T01:30Z', '2026-10-25T00:00Z'],
])(
  'at %s, London last struck one at %s: once a day, even when the hour is skipped or repeated',
  (now, strike) => {
    expect(lastTimeAtHour(1, new Date(now), 'Europe/London')).toEqual(new Date(strike));
  },
);
