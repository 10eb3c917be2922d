import { groupBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';
import type { ChargeReport } from '@wardledger/schema/events';
import {
  type Addition,
  canTake,
  hasDatedPolicy,
  type Outline,
  reportsOf,
} from '../rules/additions.js';

/** For each account, all that a revision will do to it. */
export type Additions = ReadonlyMap<string, readonly Addition[]>;

const TIES = `SELECT wanted AS id, returns_id AS "returnsId" FROM unnest((SELECT $1::uuid[])) AS wanted, LATERAL (
  SELECT returns_id FROM entries
  WHERE account_id = wanted AND (type = 'ADJUSTMENT' OR returns_id IS NOT NULL) OFFSET 0) AS found`;

const DAYS = `SELECT wanted AS id, day FROM unnest((SELECT $1::uuid[])) AS wanted, LATERAL (
  SELECT unnest(ARRAY[min(date), max(date)]) AS day FROM charges WHERE account_id = wanted) AS found
  WHERE day IS NOT NULL`;

/** $1 is the accounts, and $2 to $4 the new lines. The condition on credits is that of an index. */
const RIVAL_REPORTS = `
  SELECT wanted AS id, report FROM unnest((SELECT $1::uuid[])) AS wanted, LATERAL (
    SELECT report FROM charge_reports
    WHERE account_id = wanted AND report @> '{"lines": [{"direction": "CREDIT"}]}' OFFSET 0) AS found
  UNION ALL
  SELECT account_id, report FROM (
    SELECT DISTINCT report_id
    FROM unnest((SELECT $2::uuid[]), (SELECT $3::text[]), (SELECT $4::uuid[])) AS line (account, key, own),
      LATERAL (SELECT report_id FROM reported_line_keys
               WHERE account_id = account AND key = line.key AND report_id <> own LIMIT 1) AS copy) AS copies,
    LATERAL (SELECT account_id, report FROM charge_reports WHERE id = report_id OFFSET 0) AS found`;

async function rivalsOf(
  tx: Transaction,
  reports: readonly ChargeReport[],
): Promise<Map<string, { report: ChargeReport }[]>> {
  if (reports.length === 0) return new Map();
  const keyed = reports.flatMap((report) =>
    report.lines.flatMap(({ key }) => (key === undefined ? [] : { report, key })),
  );
  const rows = await tx.prepared<{ id: string; report: ChargeReport }>(RIVAL_REPORTS, [
    [...new Set(reports.map(({ admissionId }) => admissionId))],
    keyed.map(({ report }) => report.admissionId),
    keyed.map(({ key }) => key),
    keyed.map(({ report }) => report.reportId),
  ]);
  return groupBy(rows, ({ id }) => id);
}

/** The ids of those of the accounts that can take their additions without their charges being read. */
export async function ableToTake(
  tx: Transaction,
  accounts: readonly Pick<Outline, 'row' | 'stay' | 'invoices'>[],
  additions: Additions,
): Promise<Set<string>> {
  const read = async <Found>(sql: string, some: typeof accounts): Promise<Map<string, Found[]>> => {
    const ids = some.map(({ row }) => row.id);
    const rows = ids.length > 0 ? await tx.prepared<Found & { id: string }>(sql, [ids]) : [];
    return groupBy(rows, ({ id }) => id);
  };
  const [ties, days, rivals] = await Promise.all([
    read<{ returnsId: string | null }>(TIES, accounts),
    read<{ day: Day }>(
      DAYS,
      accounts.filter(({ row }) => hasDatedPolicy(row)),
    ),
    rivalsOf(tx, reportsOf(accounts.flatMap(({ row }) => additions.get(row.id) ?? []))),
  ]);
  const able = accounts.filter((account) => {
    const { id } = account.row;
    const found = {
      ties: ties.get(id) ?? [],
      days: days.get(id)?.map(({ day }) => day) ?? [],
      rivalReports: rivals.get(id)?.map(({ report }) => report) ?? [],
    };
    return canTake({ ...account, ...found }, additions.get(id) ?? []);
  });
  return new Set(able.map(({ row }) => row.id));
}
