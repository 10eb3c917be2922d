// A ward board of 50 stays, with 10,000 and then 100,000 past stays behind it.
import { median, print, timed } from './measure.js';
import { withServer } from './serve.js';
import {
  admitAndPrescribe,
  feed,
  numbered,
  openHospital,
  sql,
  stay,
  untilBilling,
  untilInvoiced,
} from './stays.js';

const PLAYED = 500;

const BOARD = `{ admissions(status: ACTIVE, first: 50) { nodes {
  visitNumber patient { mrn familyName } balance { total }
  medicationAdministrations(first: 1) { nodes { status administeredAt } } } } }`;

const HISTORY = {
  adt: ['patients', 'stays'],
  pharmacy: ['stays', 'orders', 'doses'],
  billing: ['patients', 'accounts', 'stays', 'entries', 'charges', 'invoices', 'invoice_lines'],
};

/** Copies the rows of the stays that were played, under other ids and numbers, as the further past. */
async function copyHistory({ databaseOf }, [from, until], playedBefore) {
  const between = `id > '0100${'0'.repeat(28)}' AND id < '${playedBefore}'`;
  for (const [service, tables] of Object.entries(HISTORY)) {
    for (const table of tables) {
      const columns = await sql(
        databaseOf(service),
        `SELECT column_name AS name, data_type AS type FROM information_schema.columns WHERE table_name = $1 AND is_generated = 'NEVER'`,
        [table],
      );
      const values = columns.map(({ name, type }) => {
        if (type === 'uuid')
          return `overlay("${name}"::text PLACING lpad(to_hex(copy), 4, '0') FROM 1)::uuid`;
        return ['mrn', 'visit_number', 'number'].includes(name)
          ? `copy || '/' || "${name}"`
          : `"${name}"`;
      });
      await sql(
        databaseOf(service),
        `SET session_replication_role = replica;
         INSERT INTO ${table} (${columns.map(({ name }) => `"${name}"`)})
         SELECT ${values} FROM generate_series(${from}, ${until}) AS copy, ${table} WHERE ${between}`,
      );
    }
    await sql(databaseOf(service), 'VACUUM ANALYZE');
  }
}

await withServer(async (server) => {
  const { graph, mllpPort } = server;
  await openHospital(graph);
  for (const give of await admitAndPrescribe(server, 0, PLAYED)) await give();
  await feed(
    mllpPort,
    numbered(0, PLAYED).map((it) => stay(it).slice(1)),
    32,
  );
  await untilInvoiced(server, PLAYED);
  const firstOpenId = Date.now().toString(16).padStart(12, '0').padEnd(32, '0');

  for (const give of await admitAndPrescribe(server, PLAYED, 50))
    for (let dose = 0; dose < 6; dose++) await give();
  await untilBilling(server, 'SELECT count(*) FROM entries', PLAYED + 300);

  async function measure() {
    const [{ past }] = await sql(
      server.databaseOf('adt'),
      `SELECT count(*)::int AS past FROM stays WHERE status = 'DISCHARGED'`,
    );
    if ((await graph(BOARD)).nodes.length !== 50) throw new Error('The board is not full');
    const times = [];
    while (times.length < 150) times.push(await timed(() => graph(BOARD)));
    const ms = median(times.slice(50));
    print(`ward board, ${past} past stays (reach: under 100 ms)`, `${ms.toFixed(1)} ms`);
    return ms;
  }
  await copyHistory(server, [1, 19], firstOpenId);
  const baseline = await measure();
  await copyHistory(server, [20, 199], firstOpenId);
  print(
    '  the second against the first (reach: at most 1.5)',
    ((await measure()) / baseline).toFixed(2),
  );
});
