import { hasLapsed, unchartedSlots } from './dose-schedule.js';

const at = (time: string) => new Date(`2026-03-${time}:00Z`);
const due = (order, charted: string[], from: string, until: string) =>
  unchartedSlots(
    { startsAt: null, endsAt: null, orderedAt: at('01T09:00'), ...order },
    charted.map(at),
    at(from),
    at(until),
  ).map((slot) => slot.toISOString().slice(8, 16));

const twiceDaily = { schedule: { times: ['08:00', '20:00'], timeZone: 'America/New_York' } };

test.each([
  ['as needed is never due', { schedule: null }, [], []],
  [
    'fixed times keep to the wall clock as it changes',
    twiceDaily,
    [],
    ['07T01:00', '07T13:00', '08T01:00', '08T12:00'],
  ],
  [
    'an early or a late entry takes the nearest dose off the list',
    twiceDaily,
    ['07T12:10', '08T03:00'],
    ['07T01:00', '08T12:00'],
  ],
  [
    'an entry for a dose before the period leaves every dose in it due',
    twiceDaily,
    ['06T14:00'],
    ['07T01:00', '07T13:00', '08T01:00', '08T12:00'],
  ],
  [
    'a first dose given just after a round leaves the next round due',
    { ...twiceDaily, orderedAt: at('07T13:30') },
    ['07T13:35'],
    ['08T01:00', '08T12:00'],
  ],
  [
    'a dose given at the end does not hide the one that was missed before it',
    { ...twiceDaily, endsAt: at('08T00:30') },
    ['07T01:00', '08T00:20'],
    ['07T13:00'],
  ],
  [
    'an interval runs from the start',
    { schedule: { everyHours: 18 }, startsAt: at('06T20:00') },
    [],
    ['07T14:00', '08T08:00'],
  ],
  [
    'nothing is due after the end',
    { schedule: { everyHours: 12 }, endsAt: at('07T21:00') },
    ['07T09:30'],
    ['07T21:00'],
  ],
])('%s', (_, order, charted, expected) => {
  expect(due(order, charted, '07T00:00', '08T13:00')).toEqual(expected);
});

test.each([
  ['07T02:00', false],
  ['07T19:00', false],
  ['07T19:01', true],
  ['10T13:00', true],
])('at %s, whether the dose of 07T13:00 has lapsed is %s', (now, expected) => {
  const order = { ...twiceDaily, startsAt: null, endsAt: null, orderedAt: at('01T09:00') };
  expect(hasLapsed(order, at('07T13:00'), at(now))).toBe(expected);
});
