// What a release stored, as SQL that a later release loads. The embedded server has no pg_dump.
import { databaseOn } from '@wardledger/platform/database';
import { readFileSync } from 'node:fs';
import { SERVER_URL, sql } from '../support/servers.js';

export const BASELINE = new URL('generated/', import.meta.url);
export const STORED_DATA = new URL('data/', BASELINE);

/** Claims are stored hashed with it, so the reader must have the writer's. */
export const CLAIMS_SECRET = 'only-for-the-stored-data-of-the-baseline';

export const READ_BACK = `{
  admission(visitNumber: "PA-2026-0045") {
    id status admittedAt dischargedAt
    patient { id mrn familyName givenName birthDate account { due deposit } }
    movements { at location { ward bedType } }
    medicationAdministrations { nodes { id status medicalOrder { id } charges { total } } }
    balance { total days { date total charges { id type description quantity unitPrice total } } }
    invoices { id number status total paid balance lines { quantity total } }
  }
  inventoryItems { nodes { name stock } }
  payments { nodes { id number status amount allocated } }
  trialBalances { currency debit credit accounts { account balance } }
  claimRuns { nodes { status rowCount findings { nodes { scenario claims { facture paid } } } } }
  reclamations { nodes { status factures { numero totalHt totalTtc } facturesPartenaires { montantHt } } }
}`;

/** The names of the migrations that were applied, on the first line, and then every row. */
export async function dump(url: string) {
  const applied = await sql(url, 'SELECT name FROM migrations ORDER BY applied_at');
  const tables = await sql(
    url,
    `SELECT relname AS name, string_agg(quote_ident(attname), ', ' ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY 1 ORDER BY 1`,
  );
  const statements = [
    `-- ${applied.map(({ name }) => name).join(' ')}`,
    // Turns triggers and foreign keys off, as pg_restore does, so the order of tables is free.
    'SET session_replication_role = replica;',
  ];
  for (const { name, columns } of tables) {
    const rows = await sql(url, `SELECT row_to_json(it)::text AS json FROM ${name} it`);
    if (rows.length === 0) continue;
    statements.push(
      `INSERT INTO ${name} (${columns}) OVERRIDING SYSTEM VALUE`,
      `SELECT ${columns} FROM json_populate_recordset(NULL::${name}, $rows$[`,
      rows.map(({ json }) => json).join(',\n'),
      ']$rows$);',
    );
  }
  const sequences = await sql(url, 'SELECT * FROM pg_sequences WHERE last_value IS NOT NULL');
  for (const { sequencename, last_value } of sequences)
    statements.push(`SELECT setval('${sequencename}', ${last_value});`);
  return `${statements.join('\n')}\n`;
}

/** Builds the database as that release had it. Its checksums show up a migration edited since. */
export async function load(serverUrl: string, service: string, dumped: string) {
  const { url } = databaseOn(serverUrl, service);
  const name = new URL(url).pathname.slice(1);
  await sql(SERVER_URL, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'UTF8'`);

  const migrations = dumped.slice('-- '.length, dumped.indexOf('\n')).split(' ');
  const schema = migrations.map((migration) => {
    const [owner, file] = migration.split('/');
    const folder = owner === 'platform' ? owner : `services/${owner}`;
    return readFileSync(new URL(`../../${folder}/migrations/${file}`, import.meta.url), 'utf8');
  });
  const ledger = `CREATE TABLE migrations (
    name text PRIMARY KEY, checksum text NOT NULL, applied_at timestamptz NOT NULL DEFAULT now())`;
  for (const step of [ledger, ...schema, dumped]) await sql(url, step);
}
