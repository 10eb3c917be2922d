import { writeInterchange, x12Amount, x12Text, x12Time } from './write.js';

test.each([
  ['Zoë Müller-Straße', 'Zoe Muller-Strasse'],
  ['O’Brien', "O'Brien"],
  ['Łukasz Søren Æ', 'Lukasz Soren AE'],
  ['A*B~C:D^E', 'A B C D E'],
  ['Full＊width～too：', 'Full width too'],
  [' two\r\nlines\t', 'two lines'],
  ['李 😀', ''],
])('%j is written %j', (text, written) => expect(x12Text(text)).toBe(written));

test('text that is cut does not end in a space', () => expect(x12Text('ab cd', 3)).toBe('ab'));

test.each([
  [150000, '1500'],
  [1250, '12.5'],
  [5, '0.05'],
  [0, '0'],
  [-10000, '-100'],
])('%d cents are written %s', (cents, written) => expect(x12Amount(cents)).toBe(written));

test('a time has four digits', () =>
  expect(x12Time({ day: '2026-02-10', sinceMidnightMs: 545 * 60_000 })).toBe('0905'));

test('an interchange counts its segments, and drops empty elements at the end of one', () => {
  const lines = writeInterchange({
    senderId: 'A*B',
    receiverId: 'R'.repeat(20),
    controlNumber: 42,
    at: { day: '2026-02-10', sinceMidnightMs: 0 },
    functionalId: 'HC',
    transactionId: '837',
    guide: 'G',
    transactions: [[['NM1', 'a~b', null, ['c', 'd:e', null], undefined, []]]],
  }).split('\n');

  expect(lines[0]).toHaveLength(106);
  expect(lines.slice(1)).toEqual([
    'GS*HC*A B*RRRRRRRRRRRRRRR*20260210*0000*42*X*G~',
    'ST*837*0001*G~',
    'NM1*a b**c:d e~',
    'SE*3*0001~',
    'GE*1*42~',
    'IEA*1*000000042~',
    '',
  ]);
});
