// A remittance of 2,000 claims and one of 20,000, each claim on a stay of its own. A hundred stays
// are played and claimed, and then copied. A fresh `serve` posts the remittance.
import { gzipSync } from 'node:zlib';
import { inScratchFolder, print, residentMegabytes, timed } from './measure.js';
import { withServerOn } from './serve.js';
import { feed, numbered, openHospital, sql, stay, untilBilling, untilInvoiced } from './stays.js';

const PLAYED = 100;

const COPIED = [
  'patients',
  'accounts',
  'stays',
  'closures',
  'charges',
  'invoices',
  'invoice_lines',
  'policies',
  'payer_claims',
];

async function claimAll(server, count) {
  const { graph } = server;
  const database = server.databaseOf('billing');
  await openHospital(graph);
  const payer = await graph(
    'mutation { payerSave(input: { code: "NORTH", name: "North Health" }) { id } }',
  );
  const insured = (number) =>
    stay(number).map((message) => `${message}\rIN1|1||NORTH${'|'.repeat(33)}MEMBER-${number}`);
  await feed(server.mllpPort, numbered(0, PLAYED).map(insured), 32);
  await untilInvoiced(server, PLAYED);
  await untilBilling(server, `SELECT count(*) FROM invoices WHERE shares <> '[]'`, PLAYED);
  for (const { id } of await sql(database, 'SELECT id FROM invoices'))
    await graph(`mutation { payerClaimCreate(invoiceId: "${id}") { id } }`);

  for (const table of COPIED) await copyRows(database, table, count / PLAYED - 1, payer.id);
  await sql(database, 'VACUUM ANALYZE');
  return sql(database, 'SELECT number, total::float8 FROM payer_claims');
}

/** Under other ids and numbers, inside JSON too. Only the payer stays the same. */
async function copyRows(database, table, copies, payerId) {
  const columns = await sql(
    database,
    `SELECT format('%I', column_name) AS name FROM information_schema.columns WHERE table_name = $1 AND is_generated = 'NEVER'`,
    [table],
  );
  const names = columns.map(({ name }) => name);
  await sql(
    database,
    `SET session_replication_role = replica;
     INSERT INTO ${table} (${names}) SELECT ${names}
     FROM (SELECT to_jsonb(it)::text AS row FROM ${table} it) AS played,
       (SELECT lpad(to_hex(generate_series(1, ${copies})), 4, '0') AS copy) AS copies,
       jsonb_populate_record(NULL::${table}, regexp_replace(
         replace(replace(row, '"${payerId.slice(0, 4)}', '"' || copy), copy || '${payerId.slice(4)}', '${payerId}'),
         '"(INV|PC)-', '"\\1' || upper(copy) || '-', 'g')::jsonb)`,
  );
}

/** Each claim has its patient, its dates and two lines, as payers send them. */
function remittanceOf(claims) {
  const segments = [
    'ST*835*0001',
    `BPR*I*${claims.reduce((sum, { total }) => sum + total - 3000, 0)}*C*ACH`,
    'TRN*1*EFT-1*1999999999',
    'N1*PR*NORTH HEALTH',
    'LX*1',
    ...claims.flatMap(({ number, total }, index) => [
      `CLP*${number}*1*${total}*${total - 3000}*1000*12*N${index}*11*1`,
      `NM1*QC*1*OKAFOR*NGOZI****MI*MEMBER-${index}`,
      'DTM*232*20260105',
      'DTM*233*20260108',
      'SVC*NU:0120*3000*2000**2',
      'CAS*PR*1*1000',
      `SVC*NU:0200*${total - 3000}*${total - 5000}**2`,
      'CAS*CO*45*2000',
    ]),
  ];
  return `${segments.join('~')}~SE*${segments.length + 1}*0001~`;
}

const measure = (count) =>
  inScratchFolder(async (folder) => {
    const claims = await withServerOn(folder, (server) => claimAll(server, count));
    const contentBase64 = gzipSync(remittanceOf(claims)).toString('base64');

    return withServerOn(folder, async ({ graph, pid, databaseOf }) => {
      let peak = 0;
      const sampler = setInterval(() => (peak = Math.max(peak, residentMegabytes(pid))), 250);
      const ms = await timed(() =>
        graph('mutation ($input: ImportInput!) { remittanceImport(input: $input) { id } }', {
          input: { contentBase64 },
        }),
      ).finally(() => clearInterval(sampler));

      const [{ settled }] = await sql(
        databaseOf('billing'),
        'SELECT count(*)::int AS settled FROM invoices WHERE allowed = 2000 AND paid = total - 3000',
      );
      if (settled !== count) throw new Error(`Only ${settled} of ${count} claims were posted`);
      print(
        `remittance of ${count} claims (reach: 60 s, 600 MB)`,
        `${(ms / 1000).toFixed(1)} s, ${peak.toFixed(0)} MB`,
      );
      return ms / count;
    });
  });

const baseline = await measure(2000);
print(
  '  time for each claim (reach: linear)',
  `${((await measure(20_000)) / baseline).toFixed(2)}x`,
);
