// What the migration makes of the payments that release 0.1.0 stored.
import { databaseOn, migrate } from '@wardledger/platform/database';
import { readFileSync } from 'node:fs';
import { load, STORED_DATA } from '../baseline/stored-data.js';
import { scratchDatabaseUrl, sql } from '../support/servers.js';

const MIGRATIONS = new URL('../../services/billing/migrations/', import.meta.url);

/** Beside the stored stay, which is discharged and invoiced: one in the ward, and one not yet invoiced. */
const MORE_ROWS = `
  SET session_replication_role = replica;
  CREATE FUNCTION pg_temp.copy(original anyelement, changes jsonb) RETURNS anyelement LANGUAGE sql
    AS 'SELECT jsonb_populate_record(original, jsonb_build_object(''id'', gen_random_uuid()) || changes)';

  INSERT INTO stays (tenant, id, snapshot, unpriced_days, stale, closed_unbilled, behind, voided_cancellation, checkout)
    SELECT tenant, gen_random_uuid(), jsonb_build_object('status', state, 'visitNumber', visit), '[]', false, false, false, 0, '{}'
    FROM stays, (VALUES ('ACTIVE', 'in the ward'), ('DISCHARGED', 'not invoiced')) AS more (state, visit);
  INSERT INTO invoices
    SELECT copied.* FROM invoices i, stays s,
      pg_temp.copy(i, jsonb_build_object('account_id', s.id, 'status', 'DRAFT', 'number', NULL, 'issued_at', NULL)) AS copied
    WHERE s.snapshot ->> 'visitNumber' = 'not invoiced';
  INSERT INTO payments (tenant, id, number, patient_id, admission_id, method, status, currency, amount,
                        allocated, refunded, received_at, received_by, received_by_name)
    SELECT s.tenant, gen_random_uuid(), snapshot ->> 'visitNumber', patient_id, s.id, 'CASH', 'CLEARED', 'INR', 1, 0, 0, now(), '', ''
    FROM stays s, payments;

  INSERT INTO refunds
    SELECT tenant, ('00000000-0000-7000-8000-00000000000' || n)::uuid, id, n, '', '2026-03-01', '', ''
    FROM payments, generate_series(1, 2) AS n WHERE number = 'PAY-2026-0001';
  INSERT INTO journal
    SELECT tenant, id, id, 'REFUND', payment_id, date '2026-03-10' + amount::int, 'DEPOSITS', NULL, 'INR', amount FROM refunds`;

test("money stays kept only for a stay that awaits its invoice, and days are the journal's", async () => {
  const server = scratchDatabaseUrl();
  const address = databaseOn(server, 'billing');
  await load(server, 'billing', readFileSync(new URL('0.1.0/billing.sql', STORED_DATA), 'utf8'));
  await sql(address.url, MORE_ROWS);
  await migrate(address, 'billing', MIGRATIONS);

  const column = async (query) => (await sql(address.url, query)).flatMap(Object.values);
  expect(
    await column(
      `SELECT number FROM payments WHERE kept_for = jsonb_build_array(admission_id) ORDER BY 1`,
    ),
  ).toEqual(['in the ward', 'not invoiced']);
  expect(await column(`SELECT number FROM payments WHERE kept_for = '[]' ORDER BY 1`)).toEqual([
    'PA-2026-0045',
    'PAY-2026-0001',
  ]);
  expect(await column('SELECT booked_on::text FROM refunds ORDER BY id')).toEqual([
    '2026-03-11',
    '2026-03-12',
  ]);
  expect(await column('SELECT date::text FROM issue_days')).toEqual(['2026-03-02']);
  expect(
    await column('SELECT relname FROM pg_class WHERE relrowsecurity AND NOT relforcerowsecurity'),
  ).toEqual([]);
});
