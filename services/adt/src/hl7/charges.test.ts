import { DEFAULT_DIALECT } from '../dialects/dialect.js';
import { readHl7 } from './reading.js';

const ft1 = (fields) =>
  [
    'FT1',
    ...Array.from(
      { length: 25 },
      (_, at) => ({ 4: '20260105', 7: 'CBC', ...fields })[at + 1] ?? '',
    ),
  ].join('|');

function read(lines, { version = '2.5', type = 'DFT^P03', more = [], ...dialect } = {}) {
  const segments = [
    `MSH|^~\\&|LAB|SITE|||202601070900||${type}|C1|P|${version}`,
    ...lines.map(ft1),
    `PV1|1|I${'|'.repeat(17)}V1`,
    'PID|1||M1',
    'EVN||202601062330',
    ...more,
  ];
  const reading = readHl7(Buffer.from(segments.join('\r')), {
    ...DEFAULT_DIALECT,
    timeZone: 'America/New_York',
    ...dialect,
  });
  return {
    ...reading,
    lines: reading.event.charges?.map(({ line }) => line),
    errors: reading.errors.map(({ message }) => message),
  };
}

test.each([
  [
    {},
    { direction: 'CHARGE', code: 'CBC', quantity: '1', date: '2026-01-05', performedAt: undefined },
  ],
  [
    { 6: 'ch', 10: '+2.500000' },
    { direction: 'CHARGE', quantity: '2.5' },
  ],
  [{ 10: '.5' }, { quantity: '0.5' }],
  [{ 10: '100' }, { quantity: '100' }],
  [{ 10: '""' }, { quantity: '1' }],
  [
    { 6: 'CD', 10: '2' },
    { direction: 'CREDIT', quantity: '2' },
  ],
  [
    { 6: 'CR', 10: '-2', 11: '-240' },
    { direction: 'CREDIT', quantity: '2', total: '240.00' },
  ],
  [
    { 6: 'CG', 10: '-2', 11: '-240' },
    { direction: 'CREDIT', quantity: '2' },
  ],
  [{ 12: '-120' }, { direction: 'CREDIT', quantity: '1' }],
  [{ 11: '120.00-' }, { direction: 'CREDIT' }],
  [{ 11: '-0.00' }, { direction: 'CHARGE' }],
  [
    { 6: 'PY', 7: '', 11: '-50' },
    { direction: 'OTHER', code: 'PY' },
  ],
  [
    { 7: '', 25: '71045^Chest' },
    { code: '71045', description: 'Chest' },
  ],
  [
    { 11: '0.000000', 12: '0.125' },
    { total: '0.00', unitPrice: '0.13', currency: undefined },
  ],
  [{ 11: '100&USD' }, { total: '100.00', currency: 'USD' }],
  [{ 12: '150.00^usd' }, { unitPrice: '150.00', currency: 'USD' }],
  [{ 12: '150.00^UP' }, { unitPrice: '150.00', currency: undefined }],
  [{ 11: '100 EUR' }, { total: '100.00', currency: 'EUR' }],
  [{ 4: '20260104^20260106' }, { date: '2026-01-04' }],
  [{ 4: '20260105000000' }, { date: '2026-01-05', performedAt: undefined }],
  [{ 4: '202601050300+0000' }, { date: '2026-01-04', performedAt: '2026-01-05T03:00:00.000Z' }],
  [{ 4: '' }, { date: '2026-01-06' }],
  [
    { 13: 'RAD^Radiology', 20: '77^SMITH^ADAM' },
    { department: 'RAD', performer: '77' },
  ],
])('the FT1 %j is read as %j', (fields, expected) => {
  expect(read([fields])).toMatchObject({ errors: [], lines: [expected] });
});

test('version 2.1 has the amount before the quantity, and may name no trigger', () => {
  expect(read([{ 10: '240', 11: '2' }], { version: '2.1', type: 'DFT' })).toMatchObject({
    event: { trigger: 'P03', visitNumber: 'V1' },
    lines: [{ quantity: '2', total: '240.00' }],
  });
});

test.each([
  [{ 7: '^Blood count' }, 'FT1 2: FT1-7 has no code.'],
  [{ 1: '9', 7: '' }, 'FT1 2, whose FT1-1 is 9: FT1-7 has no code.'],
  [{ 7: 'X'.repeat(101) }, 'FT1 2: FT1-7 is over the limit of 100'],
  ...['two', '1,5', '1e3', '-', '0.00001', '1000001'].map((it) => [
    { 10: it },
    `FT1 2: FT1-10 holds "${it}"`,
  ]),
  [{ 4: '20260231' }, 'FT1 2: FT1-4 holds "20260231"'],
  [{ 11: '-12x' }, 'FT1 2: FT1-11 holds "-12x"'],
  [{ 11: '1&USD', 12: '1&EUR' }, 'FT1 2: FT1-12 is in EUR, and the line is in USD.'],
])('the FT1 %j refuses its message', (fields, error) => {
  expect(read([{}, fields]).errors).toEqual([expect.stringContaining(error)]);
});

test('an unreadable amount refuses a message only if its source is trusted for prices', () => {
  const complaint = [expect.stringContaining('FT1-12 holds "n/a"')];
  expect(read([{ 12: 'n/a' }])).toMatchObject({ errors: [], warnings: complaint });
  expect(read([{ 12: 'n/a' }], { trustsPrices: true }).errors).toEqual(complaint);
});

test('a message has from one to 1,000 lines, and one patient', () => {
  expect(read([]).errors).toEqual(['The message has no line.']);
  expect(read(Array(1000).fill({})).errors).toEqual([]);
  expect(read(Array(1001).fill({})).errors).toEqual([
    'The message is over the limit of 1000 lines.',
  ]);
  expect(read([{}], { more: ['PID|2||M2'] }).errors).toEqual([expect.stringContaining('PID-3')]);
});

test('a key is made of the id, the code, FT1-4 in full, the direction and the rank among equals', () => {
  const others = [
    {},
    { 2: 'T2' },
    { 7: 'XRAY' },
    { 4: '202601051200' },
    { 4: '20260105^20260106' },
    { 6: 'CD' },
  ];
  const { lines } = read([{}, ...others].map((it) => ({ 2: 'T1', ...it })));
  expect(new Set(lines.map(({ key }) => key)).size).toBe(7);
  const again = read([{ 2: 'T2', 6: 'CH', 10: '5' }, { 2: 'T1', 10: '-1' }, {}]).lines;
  expect(again.map(({ key }) => key)).toEqual([lines[2].key, lines[6].key, undefined]);
});
