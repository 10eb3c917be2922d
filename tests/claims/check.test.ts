import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import writeXlsxFile from 'write-excel-file/node';
import { wardledger } from '../support/processes.js';
import { exportOf, HEADER, manyRows, nam } from '../support/ramq.js';
import { scratchFolder, unique } from '../support/servers.js';

const folder = scratchFolder();

function saved(content: string | Buffer) {
  const file = join(folder, unique('file'));
  writeFileSync(file, content);
  return file;
}

const run = (content, ...flags: string[]) =>
  wardledger(['claims', 'check', saved(content), ...flags]);

async function findingsIn(content, ...flags: string[]) {
  const { stdout, stderr } = await run(content, '--format', 'json', ...flags);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout).findings;
}

const ROWS = [
  { date: '2025-01-10', contexts: '#G160, AR' },
  { date: '2025-06-15', patient: 'test00000001', paid: '0,00' },
  { date: '2025-02-03', patient: nam(2), paid: '1 049,15' },
];
const FOUND = [
  {
    scenario: 'E2',
    ruleData: { paidIdRamq: '15600000001', paidDate: '2025-01-10', unpaidDates: ['2025-06-15'] },
  },
  { scenario: 'P1', ruleData: { date: '2025-02-03', amount: 1049.15 } },
];
const REAL = `${exportOf(ROWS)};;;;;;;;;;;;;;147,45;1 098,30;;;;;;;1 098,30\r\n`;

function workbook() {
  const cell = (text: string) => {
    if (/^\d{4}-/.test(text)) return { value: new Date(text), type: Date, format: 'dd/mm/yyyy' };
    return /^[\d ,]+$/.test(text)
      ? { value: Number(text.replace(' ', '').replace(',', '.')) }
      : text
        ? { value: text }
        : null;
  };
  return writeXlsxFile([
    [{ value: 'Export "RAMQ"' }],
    [],
    ...REAL.trim()
      .split('\r\n')
      .map((line) => line.split(';').map(cell)),
  ]).toBuffer();
}

test.each([
  ['as it comes, in Windows-1252', () => Buffer.from(REAL, 'latin1')],
  ['in UTF-8 with a mark and a title', () => `\uFEFFFacturation 2025\r\n\r\n${REAL}`],
  ['in UTF-16 with tabs', () => Buffer.from(`\uFEFF${REAL.replaceAll(';', '\t')}`, 'utf16le')],
  [
    'with commas and every cell quoted',
    () => REAL.replace(/[^\r\n]+/g, (line) => `"${line.replaceAll(';', '","')}"`),
  ],
  ['with day-first dates', () => REAL.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3/$2/$1')],
  ['with month-first dates', () => REAL.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$2/$3/$1')],
  [
    'with no accents in its header',
    () => REAL.replace(HEADER, HEADER.normalize('NFD').replace(/\p{M}/gu, '')),
  ],
  ['with its accents garbled', () => Buffer.from(REAL).toString('latin1')],
  [
    'in Mac Roman',
    () => Buffer.from(REAL.replaceAll('é', '\x8e').replaceAll('É', '\x83'), 'latin1'),
  ],
  [
    'with French month names',
    () => REAL.replace('2025-01-10', '10 janv. 2025').replace('2025-06-15', '15 juin 2025'),
  ],
  [
    'with its numbers grouped',
    () =>
      REAL.replace('15600000001', '15,600,000,001')
        .replace(';15815;', ';15,815;')
        .replace(';15815;', ';15\u00a0815,00;'),
  ],
  [
    'with a name before the NAM',
    () => REAL.replace('test00000001', 'Bélanger, Éloïse (TEST00000001)'),
  ],
  ['as a workbook', workbook],
])('the real export is read %s', async (_, content) => {
  expect(await findingsIn(await content())).toMatchObject(FOUND);
});

test('the six-column form is checked with the sample table, which is said, and no patient is shown', async () => {
  const { status, stdout, stderr } = await wardledger([
    'claims',
    'check',
    'examples/ramq-export.csv',
  ]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(
      /sample[^]*Rules that were off: .*DUPLICATE_LINE[^]*Claims: 5. Errors: 2. Warnings: 0. Passes: 1./,
    ),
  ]);
  expect(stdout).toMatch(
    /E1 +line 2, 3\n +Code annuel 15815 facturé 2 fois[^]*E3 +error +15815 +1 +49.15/,
  );

  for (const format of ['table', 'json', 'csv']) {
    const shown = await run(REAL, '--format', format, '--all-rules');
    expect(shown.stdout).toContain('restent non payées');
    expect(shown.stdout + shown.stderr).not.toMatch(/TEST ?0|BÉLANGER/i);
  }
});

test('passes alone end with 0, and an amount that is empty or NULL is unpaid', async () => {
  expect((await run(exportOf([{}]))).status).toBe(0);
  expect(await findingsIn(exportOf([{ paid: '' }, { paid: 'NULL' }]))).toMatchObject([
    { scenario: 'E3', ruleData: { unpaidCount: 2 } },
  ]);
});

test('a row that cannot be read, or has no patient, is reported with its line and counted in no group', async () => {
  const rows = [
    {},
    { date: '2025-02-30' },
    { paid: '49,1x' },
    { patient: '' },
    { patient: 'N/A' },
    { code: '' },
    { idRamq: '1,56E+10' },
    { paid: 'TEST00000001' },
  ];
  const findings = await findingsIn(exportOf(rows));
  expect(
    findings.map(({ scenario, ruleData }) =>
      [scenario, ruleData.line, ruleData.column].join(' ').trim(),
    ),
  ).toEqual([
    'UNREADABLE 3 Date de Service',
    'UNREADABLE 4 Montant payé',
    'NO_PATIENT 5',
    'NO_PATIENT 6',
    'UNREADABLE 7 Code',
    'UNREADABLE 8 ID RAMQ',
    'UNREADABLE 9 Montant payé',
    'P1',
  ]);
  expect(JSON.stringify(findings)).not.toContain('TEST');
});

test('an amount with no decimal mark before its cents, or one that the file stops short of, is not guessed', async () => {
  const rows = ['49 15', '49$15', '1 049 $'].map(
    (paid) => `F,R,2025-01-10,15815,TEST00000001,${paid}`,
  );
  const lines = ['Facture,ID RAMQ,Date de Service,Code,Patient,Montant payé', ...rows];
  // A spreadsheet may leave out a row's last cells when they are empty, but it ends the line.
  const file = [...lines, 'F,R,2025-01-10,15815,TEST00000002', 'F,R,2025-01-10,15815,TEST000'].join(
    '\n',
  );
  expect(await findingsIn(file)).toMatchObject([
    { scenario: 'UNREADABLE', ruleData: { line: 2 } },
    { scenario: 'UNREADABLE', ruleData: { line: 3 } },
    { scenario: 'UNREADABLE', ruleData: { line: 6, cause: expect.stringContaining('ends in') } },
    { scenario: 'P1', ruleData: { amount: 1049 } },
    { scenario: 'P1', ruleData: { amount: 0 } },
  ]);
});

test('a place that has lost its leading zero does not become a cabinet', async () => {
  const rows = ['05123', '5123', '55,369'].map((place, index) => ({
    place,
    code: '19928',
    doctor: `D${index}`,
  }));
  expect(await findingsIn(exportOf(rows), '--rule', 'OFFICE_FEES')).toMatchObject([
    { scenario: 'NOT_A_CABINET' },
    { scenario: 'NOT_A_CABINET' },
    { scenario: 'NOT_EARNED' },
  ]);
});

test('a NAM under another heading is never shown, and a shifted row is reported', async () => {
  const rows = [
    { idRamq: 'TEST00000001', facture: 'FACT20250001' },
    { idRamq: '', facture: 'TEST00000001-2', paid: '0' },
    { idRamq: nam(3), patient: 'BÉLANGER, ÉLOÏSE', paid: '0' },
    { doctor: `${nam(4)} - BÉLANGER, ÉLOÏSE`, patient: '', code: '19928' },
    { doctor: 'Gagné; Léa' },
    { code: '15815,15819' },
    { patient: '#DIV/0!' },
  ];
  const { stdout } = await run(exportOf(rows), '--format', 'csv', '--all-rules');
  expect(stdout).not.toMatch(/TEST ?0|BÉLANGER/);
  expect(stdout).toContain('La facture FACT20250001 est payée, mais les factures ligne 3 restent');
  expect(stdout.match(/Ligne \d: (la colonne .*? est|le code)/g)).toEqual([
    'Ligne 4: le code',
    'Ligne 5: la colonne Doctor Info est',
    'Ligne 6: la colonne Grand Total est',
    'Ligne 7: la colonne Code est',
    'Ligne 8: le code',
  ]);
});

test('a leaf that no code has is said, since its duplicates would pass', async () => {
  const codes =
    'billing_code,tariff_value,leaf\n15815,1,Visite de prise en charge\n15819,1,Visite pÃ©riodique';
  const { stderr } = await run(REAL, '--codes', saved(codes));
  expect(stderr.match(/has the leaf ".*"/g)).toEqual(['has the leaf "Visite périodique"']);
});

test('dates that could be read two ways need the option', async () => {
  const file = exportOf([{ date: '01/02/2025' }]);
  expect(await run(file)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/line 2 could be day-first or month-first.*--date-order/),
  });
  expect(await findingsIn(file, '--date-order', 'month-first')).toMatchObject([
    { ruleData: { date: '2025-01-02' } },
  ]);
});

test('a code table gives the leaves and the tariffs, and parameters turn a rule on', async () => {
  const codes = saved(
    Buffer.from(
      'id;billing_code;place;tariff_value;description;leaf\n1;00103;établissement;10,00;x;Visite périodique\n2;00103;cabinet;20,50;x;Visite périodique\n',
      'latin1',
    ),
  );
  const file = exportOf([
    { code: '103', paid: '0' },
    { code: '00103', paid: '0', date: '2025-03-01' },
    {},
  ]);
  expect(await findingsIn(file, '--codes', codes)).toMatchObject([
    { scenario: 'E3', monetaryImpact: 20.5 },
  ]);
  const parameters = saved('{ "SUBMISSION_DEADLINE": { "limitDays": 30 } }');
  expect(await findingsIn(file, '--parameters', parameters, '--today', '2025-03-02')).toMatchObject(
    [{ scenario: 'P1' }, { scenario: 'PAST' }],
  );
});

test.each([
  [
    'a missing column',
    () => run('Facture,ID RAMQ,Date de Service,Code,Patient\n'),
    'no header with the column Montant payé',
  ],
  [
    'a workbook that is cut short',
    async () => run((await workbook()).subarray(0, 900)),
    'not a whole .xlsx',
  ],
  [
    'a bad code table',
    () => run(REAL, '--codes', saved('billing_code,tariff_value,leaf\n1,free,x')),
    'line 2: tariff_value',
  ],
  ['an unknown rule', () => run(REAL, '--rule', 'NOPE'), 'There is no rule NOPE'],
  [
    'a file over 500 MB',
    () => {
      const file = saved(REAL);
      truncateSync(file, 500_000_001);
      return wardledger(['claims', 'check', file]);
    },
    'over the limit of 500 MB',
  ],
])('%s is named, and ends with 2', async (_, action, message) => {
  expect(await action()).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a long file shows its progress', async () => {
  const { stderr } = await run([HEADER, ...manyRows(40_000)].join('\n'), '--format', 'csv');
  expect(stderr).toMatch(/\[#{10}\.{10}\] 50%[^]*Claims: 40000/);
});
