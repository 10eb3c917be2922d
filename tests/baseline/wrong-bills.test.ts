// Release 0.1.0 billed these stays wrongly. `generated/wrong-bills/` is what it stored.
import { readFileSync } from 'node:fs';
import { client } from '../support/hospital.js';
import { scratchDatabaseUrl } from '../support/servers.js';
import { startTestSystem } from '../support/system.js';
import { BASELINE, load } from './stored-data.js';

const read = (file: string) => readFileSync(new URL(`wrong-bills/${file}`, BASELINE), 'utf8');
const { tenant, query, data } = JSON.parse(read('answer.json'));
let system, admin;

beforeAll(async () => {
  const DATABASE_URL = scratchDatabaseUrl();
  for (const service of ['adt', 'pharmacy', 'billing'])
    await load(DATABASE_URL, service, read(`${service}.sql`));
  system = await startTestSystem({ environment: { DATABASE_URL } });
  admin = client(system, tenant, ['ADMIN']);
});

const stay = (visitNumber: string) =>
  admin.call(
    'admission',
    { visitNumber },
    'id invoices { id number kind status total patientDue }',
  );
const cost = async (visit: string) =>
  (await stay(visit)).invoices.reduce((sum, it) => sum + Number(it.total), 0);
const findings = async () => (await system.service('billing').verify()).get(tenant);

test('they read the same, also once each has been reconciled, and verify only notes them', async () => {
  expect(await admin.raw(query)).toEqual({ data });
  const notes = await findings();
  expect(notes.filter(({ isNote }) => !isNote)).toEqual([]);
  expect(
    notes
      .filter(({ check }) => check === 'single-invoice')
      .map(({ message }) => message.replace(/[^\d.\s-]|0\.1\.0/g, '').match(/-?\d[\d.-]+\d/g)),
  ).toEqual([
    ['4200.00', '2400.00', '-2026-0002'],
    ['2400.00', '2100.00', '-2026-0003'],
    ['-1000.00', '0.00', '-2026-0004'],
    ['-4900.00', '0.00', '-2026-0005'],
    ['1360.00', '1180.00', '-2026-0006'],
    ['-2026-0008'],
  ]);

  for (const { visitNumber } of data.admissions.nodes.filter((it) => it.visitNumber !== 'OPEN'))
    await admin.call(
      'admissionBillingReplay',
      { admissionId: (await stay(visitNumber)).id },
      'stale',
    );
  expect(await admin.raw(query)).toEqual({ data });
  expect(await findings()).toEqual(notes);
});

test.each([
  ['PERCENT', '160.00', 'INV-2026-0002', 2560],
  ['FIXED', '400.00', 'INV-2026-0003', 2500],
  ['ALLOWANCE', '400.00', 'INV-2026-0004', 0],
  ['NEGATIVE', '400.00', 'INV-2026-0005', 0],
  ['COVER', '400.00', 'INV-2026-0008', 7900],
])(
  'on %s, a late X-ray is billed %s, and a rebill of %s brings the stay to %i',
  async (visit, late, number, right) => {
    const before = await stay(visit);
    await admin.mutate('admissionLineAdd', { admissionId: before.id, chargeCode: 'XRAY' });
    expect((await stay(visit)).invoices.slice(before.invoices.length)).toMatchObject([
      { kind: 'SUPPLEMENTARY', total: late },
    ]);

    const { id } = before.invoices.find((it) => it.number === number);
    await admin.call(
      'invoiceFinalize',
      await admin.call('invoiceRebill', { id, reason: 'To mend it' }),
    );
    expect(await cost(visit)).toBe(right);
    expect(
      (await findings()).filter((it) => !it.isNote || [before.id, number].includes(it.subject)),
    ).toEqual([]);
  },
);

test('an open stay keeps the discount of its draft, and one that was given away can be billed again', async () => {
  await admin.call('admissionDischarge', { id: (await stay('OPEN')).id });
  await admin.call('invoiceWaiversLift', {
    id: (await stay('GIFT')).invoices[0].id,
    reason: 'A mistake',
  });
  await system.settle();
  expect([await cost('OPEN'), await cost('GIFT')]).toEqual([2400, 4500]);
});

test('verify fails on an account whose documents are not what one invoice would show', async () => {
  const { id } = await stay('OPEN');
  await system.sql(
    'billing',
    `UPDATE accounts SET terms = jsonb_set(terms, '{discounts}', '[]') WHERE id = $1`,
    [id],
  );
  expect((await findings()).filter(({ isNote }) => !isNote)).toEqual([
    {
      check: 'single-invoice',
      subject: id,
      isNote: false,
      message: 'Its documents and drafts add up to 2400.00, but one invoice would show 3000.00.',
    },
  ]);
});
