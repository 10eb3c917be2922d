import { checkedCounts, tillLines, toCover } from './till.js';

const [MONDAY, TUESDAY] = ['2026-03-02', '2026-03-03'];
const cash = (date, amount) => ({ date, method: 'CASH' as const, amount });
const closed = (date, ...covers) => ({ date, covers });

test.each([
  ['a first close', MONDAY, [cash(MONDAY, 210)], [], [210, 0, 0, 210]],
  [
    'a payment after the close',
    MONDAY,
    [cash(MONDAY, 260)],
    [closed(MONDAY, cash(MONDAY, 210))],
    [260, 210, 0, 50],
  ],
  [
    'a void after the close, on the next day',
    TUESDAY,
    [cash(TUESDAY, 120)],
    [closed(MONDAY, cash(MONDAY, 210))],
    [120, 0, -210, -90],
  ],
  ['an earlier day that was never closed', TUESDAY, [cash(MONDAY, 210)], [], [0, 0, 0, 0]],
  [
    'a later day that is closed',
    MONDAY,
    [cash(TUESDAY, 9)],
    [closed(TUESDAY, cash(TUESDAY, 5))],
    [0, 0, 0, 0],
  ],
  [
    'a change that a later close has taken in',
    MONDAY,
    [cash(MONDAY, 120)],
    [closed(MONDAY, cash(MONDAY, 210)), closed(TUESDAY, cash(MONDAY, -90))],
    [120, 120, 0, 0],
  ],
  [
    'a change 31 days back',
    '2026-04-02',
    [],
    [closed(MONDAY, cash(MONDAY, 210))],
    [0, 0, -210, -210],
  ],
  ['a change 32 days back', '2026-04-03', [], [closed(MONDAY, cash(MONDAY, 210))], [0, 0, 0, 0]],
])('the till after %s', (_, day, takings, closes, [own, alreadyClosed, corrections, expected]) => {
  expect(tillLines(day, takings, closes)).toEqual([
    { method: 'CASH', takings: own, alreadyClosed, corrections, expected },
  ]);
  const covers = toCover(day, takings, closes);
  expect(toCover(day, takings, [...closes, { date: day, covers }])).toEqual([]);
});

describe('a count, of 120.00 in cash on a float of 50.00 and 300.00 by card', () => {
  const lines = tillLines(
    MONDAY,
    [cash(MONDAY, 12000), { date: MONDAY, method: 'CARD', amount: 30000 }],
    [],
  );
  const count = (drawer, card, reason = null, expected = 12000) =>
    checkedCounts(lines, {
      openingFloat: 5000,
      reason,
      counts: [
        { method: 'CASH', expected, counted: drawer },
        { method: 'CARD', expected: 30000, counted: card },
      ],
    }).map(({ counted }) => counted);

  test('keeps the cash without the float, and may leave the card unchecked', () => {
    expect(count(17000, null)).toEqual([12000, null]);
    expect(count(4000, 30000, 'Robbed')).toEqual([-1000, 30000]);
  });

  test.each([
    [[16999, 30000], 'REASON_REQUIRED'],
    [[17000, 29000], 'REASON_REQUIRED'],
    [[null, 30000], 'CASH_NOT_COUNTED'],
    [[-1, 30000, 'Why'], 'CASH_NOT_COUNTED'],
    [[17000, 30000, 'Why', 10000], 'TILL_CHANGED'],
  ])('%j is refused as %s', (given, reason) => {
    expect(() => count(...given)).toThrow(expect.objectContaining({ reason }));
  });
});
