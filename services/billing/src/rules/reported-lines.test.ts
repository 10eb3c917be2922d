import { doubtfulRepeats, trustedPriceOf } from './reported-line.js';
import { netLines } from './reported-lines.js';

/** "10:00 T1 +2 @5 $30" is, at 10:00, a charge of 2 under the id T1, for the 5th, at 30. "-" is no id. */
function reportOf(text: string, index: number, number: number) {
  const [time, ...rest] = text.split(' ');
  const datedAt = `2026-01-06T${time}:00.000Z`;
  const lines = rest
    .join(' ')
    .split(', ')
    .map((written, at) => {
      const [, id, sign, quantity, day = '5', price] =
        /^(\S+) ([+-])([\d.]+)(?: @(\d))?(?: \$(\d+))?$/.exec(written);
      return {
        position: at + 1,
        direction: sign === '+' ? 'CHARGE' : 'CREDIT',
        ...(id !== '-' && { transactionId: id, key: `${id} ${sign} ${day}` }),
        code: 'CBC',
        date: `2026-01-0${day}`,
        quantity,
        unitPrice: price && `${price}.00`,
      };
    });
  const rank = [Date.parse(datedAt), Date.parse(datedAt)];
  const message = { messageId: `m${index}`, sourceId: 'lab', pricesTrusted: true };
  return { ...message, number, recordedAt: datedAt, datedAt, rank, lines };
}

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((it, at) => orders(items.toSpliced(at, 1)).map((rest) => [it, ...rest]));

/** What is left of each line, in the same notation, and a "?" for each doubtful repeat. */
function outcome(reports) {
  return netLines(reports, 'UTC')
    .flatMap((it) => {
      const { transactionId = '-', direction, date } = it.first.line;
      const price = trustedPriceOf(it.latest);
      const left = [
        transactionId,
        (direction === 'CHARGE' ? '+' : '-') + it.left,
        ...(date.endsWith('5') ? [] : [`@${date.at(-1)}`]),
        ...(price ? [`$${price / 100}`] : []),
      ];
      return [...(it.left === '0' ? [] : [left.join(' ')]), ...doubtfulRepeats(it).map(() => '?')];
    })
    .sort();
}

test.each([
  ['the same line again counts once', ['10:00 T1 +2', '10:00 T1 +2'], ['T1 +2']],
  ['under another EVN-2 it is a doubt', ['10:00 T1 +2', '11:00 T1 +2'], ['?', 'T1 +2']],
  ['the latest quantity wins', ['10:00 T1 +2', '11:00 T1 +5', '12:00 T1 +3'], ['T1 +3']],
  ['a correction may be to nothing', ['10:00 T1 +2', '11:00 T1 +0'], []],
  ['a trusted price is corrected too', ['10:00 T1 +1 $30', '11:00 T1 +1 $20'], ['T1 +1 $20']],
  ['one id on two days is two lines', ['10:00 T1 +1', '11:00 T1 +1 @6'], ['T1 +1', 'T1 +1 @6']],
  ['two messages with no id are two charges', ['10:00 - +1', '10:00 - +1'], ['- +1', '- +1']],
  [
    'a credit takes its own charge',
    ['10:00 T1 +2', '11:00 T2 +2', '12:00 T1 -0.5'],
    ['T1 +1.5', 'T2 +2'],
  ],
  ['on whatever day it is dated', ['10:00 T1 +2', '12:00 T1 -1 @6'], ['T1 +1']],
  ['of its own day first', ['10:00 T1 +1', '11:00 T1 +1 @6', '12:00 T1 -1'], ['T1 +1 @6']],
  ['and never more than that', ['10:00 T1 +1', '11:00 T2 +2', '12:00 T1 -3'], ['T1 -2', 'T2 +2']],
  ['a credit in the message of its charge', ['10:00 T1 -1, T1 +1'], []],
  [
    'the same credit again counts once',
    ['10:00 T1 +3', '11:00 T1 -1', '12:00 T1 -1'],
    ['?', 'T1 +2'],
  ],
  ['a credit is corrected', ['10:00 T1 +3', '11:00 T1 -1', '12:00 T1 -2'], ['T1 +1']],
  [
    'a charge resent after its credit stays credited',
    ['10:00 T1 +1', '11:00 T1 -1', '10:00 T1 +1'],
    [],
  ],
  [
    'a charge dated after its credit is new',
    ['10:00 T1 +2', '11:00 T1 -1', '12:00 T1 +2'],
    ['T1 +1', 'T1 +2'],
  ],
  ['even while the first is missing', ['11:00 T1 -1', '12:00 T1 +1'], ['T1 +1', 'T1 -1']],
  ['and can be credited in turn', ['10:00 T1 +1', '11:00 T1 -1', '12:00 T1 +1', '13:00 T1 -1'], []],
  ['or after a credit with no id', ['10:00 T1 +1', '11:00 - -1', '12:00 T1 +1'], ['T1 +1']],
  ['while the first is missing too', ['11:00 T1 -1', '12:00 T1 +1', '13:00 T1 -1'], ['T1 -1']],
  [
    'a charge for another day does not make a credit new',
    ['10:00 T1 +1', '11:00 T1 -1', '12:00 T1 +1 @6', '13:00 T1 -1'],
    ['?', 'T1 +1 @6'],
  ],
  [
    'what a credit with no id has left is not billed again',
    ['10:00 T1 +3', '11:00 - -1', '12:00 T1 +3'],
    ['?', 'T1 +2'],
  ],
  ['and can still be corrected', ['10:00 T1 +3', '11:00 - -1', '12:00 T1 +2'], ['T1 +1']],
  [
    "another line's credit makes nothing new",
    ['10:00 T1 +1, T1 +1 @6', '11:00 T1 -1 @6', '12:00 T1 +1'],
    ['?', 'T1 +1'],
  ],
  [
    'a credit with no id takes the newest units',
    ['10:00 - +2 $10', '11:00 - +1 $20', '12:00 - -2', '13:00 - +1 $30'],
    ['- +1 $10', '- +1 $30'],
  ],
  ['so does one with an id of its own', ['10:00 T1 +2', '11:00 C9 -1'], ['T1 +1']],
  ['but only of its day', ['10:00 T1 +2', '11:00 - -1 @6'], ['- -1 @6', 'T1 +2']],
  [
    'and not those that a credit names',
    ['10:00 T1 +1', '11:00 T2 +1', '12:00 - -1', '13:00 T2 -1'],
    [],
  ],
])('%s, in any order', (_, messages, expected) => {
  for (const order of orders([...messages.entries()])) {
    const reports = order.map(([index, text], at) => reportOf(text, index, at + 1));
    expect(outcome(reports)).toEqual(expected);
  }
});

test("one source neither repeats nor credits another's lines", () => {
  const [charge, again, credit] = ['10:00 T1 +1', '10:00 T1 +1', '11:00 T1 -2'].map((text, at) =>
    reportOf(text, at, at + 1),
  );
  expect(outcome([charge, { ...again, sourceId: 'theatre' }, credit])).toEqual(['T1 +1', 'T1 -1']);
});

test('a line keeps the reference of its first arrival, whatever comes later', () => {
  const reports = [reportOf('11:00 T1 +2', 0, 1), reportOf('10:00 T1 +1', 1, 2)];
  expect(netLines(reports, 'UTC')).toMatchObject([{ reference: 'm0/1', left: '2' }]);
});

test("a time of service falls on the hospital's day, and a date stays as it is", () => {
  const report = reportOf('10:00 - +1, - +1', 0, 1);
  report.lines[0].performedAt = '2026-01-05T20:00:00.000Z';
  const days = netLines([report], 'Asia/Kolkata').map(({ first }) => first.date);
  expect(days).toEqual(['2026-01-06', '2026-01-05']);
});
