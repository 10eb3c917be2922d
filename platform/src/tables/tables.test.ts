import fc from 'fast-check';
import iconv from 'iconv-lite';
import { DateOrderFinder, readDate, readLines, readTable } from './index.js';

const COLUMNS = { names: { code: [], name: ['libellé'] }, required: ['code', 'name'] };

async function rowsOf(file: string | Buffer) {
  const rows = [];
  for await (const row of readTable(() => [Buffer.from(file)], COLUMNS)) rows.push(row);
  return rows;
}

const CLEAN = 'code,name\n007,"Œil, “gauche”"\n';

test.each([
  ['clean', CLEAN],
  ['with a byte-order mark', `\uFEFF${CLEAN}`],
  ['in UTF-16', iconv.encode(`\uFEFF${CLEAN}`, 'utf16be')],
  ['in UTF-16 with no mark', iconv.encode(CLEAN, 'utf16le')],
  ['in Windows-1252', iconv.encode(CLEAN, 'windows1252')],
  ['with semicolons and old Mac line ends', 'sep=;\rcode;name\r007;Œil, “gauche”'],
  ['with tabs', 'code\tname\n007\tŒil, “gauche”'],
  [
    'under a title, with blank rows and the header again',
    'Price list,,\n\n,,\ncode,name,\n,,\n007,"Œil, “gauche”",\ncode,name,',
  ],
  [
    'with other headings, order and padding',
    ' LIBELLE , Note , Code \n "Œil, “gauche”" , x , "=""007"""',
  ],
])('a file %s gives the same row', async (_, file) => {
  expect((await rowsOf(file)).map(({ cells, fault }) => fault ?? cells)).toEqual([
    { code: '007', name: 'Œil, “gauche”' },
  ]);
});

test('a quoted cell may run over lines, and one that is never closed spoils only its own row', async () => {
  const rows = await rowsOf('code,name\n1,"two\nlines"\n2,"open\n3,"a ""b"""\n4,5" bandage\n5,x,y');
  expect(rows.map(({ line, cells, fault }) => [line, fault ?? cells.name])).toEqual([
    [2, 'two\nlines'],
    [4, 'A quote is opened and never closed.'],
    [5, 'a "b"'],
    [6, '5" bandage'],
    [7, expect.stringContaining('3 cells')],
  ]);
});

test.each([
  iconv.encode('1,Иванова', 'cp1251'),
  iconv.encode('1,王芳', 'gbk'),
  Buffer.concat([Buffer.from('1,Zoé'), Buffer.of(0xff)]),
])('a row in another code page, or in damaged UTF-8, is not misread (%#)', async (row) => {
  expect(await rowsOf(Buffer.concat([Buffer.from('code,name\n'), row]))).toMatchObject([
    { fault: expect.stringContaining('neither UTF-8 nor') },
  ]);
});

test('a row in ISO 2022 is not taken for ASCII', async () => {
  expect(await rowsOf('code,name\n1,\x1b$B;3ED\x1b(B')).toMatchObject([
    { fault: expect.stringContaining('ISO 2022') },
  ]);
});

test('each of many unclosed quotes spoils one row, and a cell may still run over three lines', async () => {
  const spoiled = `1,"open\n${'2,"whole"\n'.repeat(40)}`.repeat(50);
  const rows = await rowsOf(`code,name\n${spoiled}3,"a\n""b""\nc"`);
  expect(rows.filter(({ fault }) => fault)).toHaveLength(50);
  expect(rows.filter(({ cells }) => cells.name === 'whole')).toHaveLength(2000);
  expect(rows.at(-1).cells).toEqual({ code: '3', name: 'a\n"b"\nc' });
});

test('accents are composed, but an endless run of them is left as it is', async () => {
  const endless = `e${'\u0301\u0323'.repeat(200_000)}`;
  const [short, long] = await rowsOf(`code,name\n1,e\u0301\n2,${endless}`);
  expect([short.cells.name, long.cells.name === endless]).toEqual(['é', true]);
});

test('a header that lacks a column, or has one twice, is refused by name', async () => {
  await expect(rowsOf('Title\ncode;price\n1;2')).rejects.toThrow(
    'The file has no header with the column name.',
  );
  await expect(rowsOf('code,name,Libellé')).rejects.toThrow(
    'The header on line 1 has the column name twice.',
  );
});

test('lines are the same wherever the file is cut into chunks', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom('a', 'é', '\r', '\n')),
      fc.nat(20),
      async (characters, cut) => {
        const [text, lines] = [`${characters.join('')}.`, []];
        const bytes = Buffer.from(text);
        for await (const line of readLines(
          () => [bytes.subarray(0, cut), bytes.subarray(cut)],
          1000,
        ))
          lines.push(String(line.bytes));
        expect(lines).toEqual(text.split(/\r\n|\r|\n/));
      },
    ),
    { seed: 4 },
  );
});

test.each([
  ['2026-01-05T14:30:00+05:30', null, '2026-01-05 14.5 5.5'],
  ['2026/1/5 14:30', null, '2026-01-05 14.5'],
  ['20260105143000', null, '2026-01-05 14.5'],
  ['5.1.2026', null, '2026-01-05 0'],
  ['05-Jan-2026 2:30\u202fPM', null, '2026-01-05 14.5'],
  ['January 5, 2026 12:00 AM UTC', null, '2026-01-05 0 0'],
  ['1er août 2026', null, '2026-08-01 0'],
  ['05-févr.-2026', null, '2026-02-05 0'],
  ['5 MARS 2026', null, '2026-03-05 0'],
  ['5 juil. 2026', null, '2026-07-05 0'],
  ['5 jui 2026', null, 'is not a real date'],
  ['05-déc.-26', null, 'has a two-digit year'],
  ['15/01/2026', null, '2026-01-15 0'],
  ['01/05/2026', 'DAY_FIRST', '2026-05-01 0'],
  ['01/05/2026', 'MONTH_FIRST', '2026-01-05 0'],
  ['01/05/2026', null, 'could be day-first or month-first'],
  ['15/01/2026', 'MONTH_FIRST', 'is not a real date'],
  ['2026-02-31', null, 'is not a real date'],
  ['2026-00-05', null, 'is not a real date'],
  ['5 Smarch 2026', null, 'is not a real date'],
  ['1/5/26', null, 'has a two-digit year'],
  ['46027.5', null, "is a spreadsheet's day number"],
])('%s, with the order %s: %s', (text, order, meaning) => {
  const read = readDate(text, order);
  const hours = (ms) => (ms === undefined ? [] : [ms / 3_600_000]);
  expect(
    typeof read === 'string'
      ? read.split('.')[0]
      : [read.day, ...hours(read.sinceMidnightMs), ...hours(read.offsetMs)].join(' '),
  ).toBe(meaning);
});

test("a file's date order is that of the dates that can go only one way, unless they disagree", () => {
  const finder = new DateOrderFinder();
  const orders = ['01/02/2026', '15/03/1985', '03/15/1985'].map(
    (date) => (finder.see(date), finder.order),
  );
  expect(orders).toEqual([null, 'DAY_FIRST', null]);
});
