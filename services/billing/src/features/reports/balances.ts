// Each account's sums through a day, from the balances that are stored and the postings after them.
import type { Transaction } from '@wardledger/platform/database';
import { forEachDespiteFailures, type Job } from '@wardledger/platform/jobs';
import { differing } from '@wardledger/platform/service';
import { addDays, type Day, dayIn, MINUTE_MS } from '@wardledger/platform/time';
import { lockTenantWhenIdle } from '../../store/locks.js';

/** Writers wait while days are summed, so a long history is stored in steps. */
const DAYS_AT_A_TIME = 7;

const SIDES = 'greatest(amount, 0) AS debit, greatest(-amount, 0) AS credit';

/** A subquery of `currency`, `account`, `debit` and `credit`. `day` is an SQL date. */
export function sumsThrough(day: string): string {
  const stored = `(SELECT coalesce(max(through), '-infinity') FROM daily_balances WHERE through <= ${day})`;
  return `(
    SELECT currency, account, sum(debit) AS debit, sum(credit) AS credit FROM (
      SELECT currency, account, debit, credit FROM daily_balances WHERE through = ${stored}
      UNION ALL SELECT currency, account, ${SIDES} FROM journal WHERE date > ${stored} AND date <= ${day}
    ) AS parts GROUP BY 1, 2)`;
}

/** A subquery of each account's `opening` balance, and its `debit` and `credit` from one SQL date through another. */
export function sumsBetween(from: string, until: string): string {
  return `(
    SELECT currency, account, coalesce(before.debit - before.credit, 0) AS opening,
           after.debit - coalesce(before.debit, 0) AS debit, after.credit - coalesce(before.credit, 0) AS credit
    FROM ${sumsThrough(until)} AS after LEFT JOIN ${sumsThrough(`${from} - 1`)} AS before USING (currency, account))`;
}

/** Each tenant's first day with postings that is not stored. One step down the index finds the next tenant. */
const FIRST_UNSTORED = `
  WITH RECURSIVE tenants AS (
    SELECT min(tenant) AS tenant FROM journal
    UNION ALL SELECT (SELECT min(tenant) FROM journal WHERE tenant > t.tenant) FROM tenants t WHERE t.tenant IS NOT NULL)
  SELECT t.tenant, coalesce(time_zone, 'UTC') AS "timeZone", (
    SELECT min(date) FROM journal WHERE tenant = t.tenant AND date > (
      SELECT coalesce(max(through), '-infinity') FROM daily_balances WHERE tenant = t.tenant)) AS day
  FROM tenants t LEFT JOIN settings s ON s.tenant = t.tenant WHERE t.tenant IS NOT NULL`;

/** Says whether to go on. With the whole tenant taken, no posting is on its way in. */
async function storeNextDays(tx: Transaction, through: Day): Promise<boolean> {
  if (!(await lockTenantWhenIdle(tx))) return false;
  for (let count = 0; count < DAYS_AT_A_TIME; count++) {
    const [next] = await tx.sql<{ day: Day | null }>(
      `SELECT min(date) AS day FROM journal
       WHERE date > (SELECT coalesce(max(through), '-infinity') FROM daily_balances) AND date <= $1`,
      [through],
    );
    if (!next?.day) return false;
    await tx.sql(
      `INSERT INTO daily_balances (through, currency, account, debit, credit)
       SELECT $1::date, * FROM ${sumsThrough('$1::date')} AS sums`,
      [next.day],
    );
  }
  return true;
}

export const dailyBalances: Job = {
  name: 'daily-balances',
  everyMs: MINUTE_MS,
  async run({ database, clock }, stopping) {
    const tenants = await database.acrossTenants((tx) =>
      tx.sql<{ tenant: string; timeZone: string; day: Day | null }>(FIRST_UNSTORED),
    );
    await forEachDespiteFailures(tenants, async ({ tenant, timeZone, day }) => {
      const yesterday = addDays(dayIn(clock.now(), timeZone), -1);
      let isBehind = day !== null && day <= yesterday;
      while (isBehind && !stopping?.aborted)
        isBehind = await database.inTenant(tenant, (tx) => storeNextDays(tx, yesterday));
    });
  },
};

export const BALANCE_CHECKS = [
  differing(
    'Its stored sum of debits and of credits',
    'the journal has',
    `WITH days AS (SELECT DISTINCT through FROM daily_balances),
     summed AS (
       SELECT DISTINCT date AS through, currency, account,
              ARRAY[sum(debit) OVER so_far, sum(credit) OVER so_far] AS expected
       FROM (
         SELECT date, currency, account, sum(debit) AS debit, sum(credit) AS credit
         FROM (SELECT date, currency, account, ${SIDES} FROM journal) AS postings GROUP BY 1, 2, 3
         UNION ALL SELECT *, 0, 0 FROM days, (SELECT DISTINCT currency, account FROM journal) AS accounts
       ) AS by_day WINDOW so_far AS (PARTITION BY currency, account ORDER BY date))
     SELECT concat_ws(' ', account, currency, through) AS subject, found, expected
     FROM (SELECT through, currency, account, ARRAY[debit, credit] AS found FROM daily_balances) AS stored
     FULL JOIN (SELECT * FROM summed JOIN days USING (through) WHERE expected <> '{0, 0}') AS posted
       USING (through, currency, account)`,
  ),
];
