import { groupBy } from '@wardledger/platform/collections';
import {
  type Page,
  type PageArguments,
  pageOf,
  readPageArguments,
  type Transaction,
} from '@wardledger/platform/database';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { addDays, type Day, dayIn, instantOf } from '@wardledger/platform/time';
import type { PaymentMethod } from '@wardledger/schema/events';
import type { Outstanding } from '../../rules/overdue.js';
import { loadSettings } from '../../store/settings.js';
import type { LedgerAccount } from '../../tables/journal.js';

/** Sums may pass what one column holds, so they come as whole cents. */
const cents = (amount: string): string => `(coalesce(${amount}, 0) * 100)::float8`;

const OWED = `(SELECT *, total - paid - credited AS balance FROM invoices
  WHERE status IN ('FINALIZED', 'PARTIALLY_PAID') AND kind <> 'CREDIT_NOTE' AND total - paid - credited > 0) AS owed`;

interface Sides {
  debit: Cents;
  credit: Cents;
}

export interface TrialBalance extends Sides {
  currency: string;
  accounts: (Sides & { account: LedgerAccount; balance: Cents })[];
}

export async function trialBalances(tx: Transaction, until: Day | null): Promise<TrialBalance[]> {
  const rows = await tx.sql<TrialBalance['accounts'][number] & { currency: string }>(
    `SELECT currency, account, ${cents('sum(amount) FILTER (WHERE amount > 0)')} AS debit,
            ${cents('sum(-amount) FILTER (WHERE amount < 0)')} AS credit, ${cents('sum(amount)')} AS balance
     FROM journal WHERE $1::date IS NULL OR date <= $1 GROUP BY 1, 2 ORDER BY 1, 2`,
    [until],
  );
  return [...groupBy(rows, ({ currency }) => currency)].map(([currency, accounts]) => ({
    currency,
    accounts,
    debit: sumOf(accounts, ({ debit }) => debit),
    credit: sumOf(accounts, ({ credit }) => credit),
  }));
}

export async function outstandingBalances(
  tx: Transaction,
  page: PageArguments,
): Promise<Page<Outstanding>> {
  const { first, after } = readPageArguments(page);
  const rows = await tx.sql<Outstanding>(
    `SELECT patient_id AS id, ${cents('sum(balance)')} AS total, count(*)::int AS "invoiceCount",
            min(issued_at) AS "oldestIssuedAt", max(issued_at) AS "latestIssuedAt"
     FROM ${OWED} WHERE $1::uuid IS NULL OR patient_id < $1 GROUP BY 1 ORDER BY 1 DESC LIMIT $2`,
    [after ?? null, first + 1],
  );
  const [counted] = await tx.sql<{ total: number }>(
    `SELECT count(DISTINCT patient_id)::int AS total FROM ${OWED}`,
  );
  return pageOf(rows, first, counted?.total ?? 0);
}

export interface AgeingBand {
  fromDays: number;
  toDays: number | null;
  invoiceCount: number;
  total: Cents;
}

/** By calendar days since issue. */
export async function receivablesAgeing(tx: Transaction): Promise<AgeingBand[]> {
  const { timeZone } = await loadSettings(tx);
  const startOf = (daysAgo: number): Date =>
    instantOf({ day: addDays(dayIn(tx.now, timeZone), -daysAgo), sinceMidnightMs: 0 }, timeZone);
  const bands = [0, 31, 61, 91].map((fromDays, index, all) => ({
    fromDays,
    toDays: (all[index + 1] ?? 0) - 1,
  }));
  const rows = await tx.sql<{ band: number; invoiceCount: number; total: Cents }>(
    `SELECT (SELECT count(*)::int FROM unnest($1::timestamptz[]) AS start WHERE issued_at < start) AS band,
            count(*)::int AS "invoiceCount", ${cents('sum(balance)')} AS total
     FROM ${OWED} GROUP BY 1`,
    [bands.slice(0, -1).map(({ toDays }) => startOf(toDays))],
  );
  return bands.map(({ fromDays, toDays }, index) => ({
    fromDays,
    toDays: toDays < 0 ? null : toDays,
    invoiceCount: 0,
    total: 0,
    ...rows.find(({ band }) => band === index),
  }));
}

export interface DepartmentRevenue {
  department: string | null;
  currency: string;
  gross: Cents;
  discounts: Cents;
  net: Cents;
}

export function revenueByDepartment(
  tx: Transaction,
  from: Day,
  until: Day,
): Promise<DepartmentRevenue[]> {
  return tx.sql(
    `SELECT department, currency, ${cents(`sum(-amount) FILTER (WHERE account = 'REVENUE')`)} AS gross,
            ${cents(`sum(amount) FILTER (WHERE account = 'DISCOUNTS')`)} AS discounts, ${cents('sum(-amount)')} AS net
     FROM journal WHERE account IN ('REVENUE', 'DISCOUNTS') AND date BETWEEN $1 AND $2 GROUP BY 1, 2 ORDER BY 2, 1`,
    [from, until],
  );
}

export interface Takings {
  userId: string;
  name: string;
  method: PaymentMethod;
  count: number;
  received: Cents;
  refunded: Cents;
  net: Cents;
}

/** What passed through each cashier's hands. A cheque counts on the day it was taken, whatever became of it. */
export async function cashierDay(
  tx: Transaction,
  date: Day | null,
  userId: string | null,
): Promise<Takings[]> {
  const { timeZone } = await loadSettings(tx);
  const day = date ?? dayIn(tx.now, timeZone);
  const [start, end] = [day, addDays(day, 1)].map((it) =>
    instantOf({ day: it, sinceMidnightMs: 0 }, timeZone),
  );
  return tx.sql(
    `SELECT user_id AS "userId", max(name) AS name, method, count(*) FILTER (WHERE received > 0)::int AS count,
            ${cents('sum(received)')} AS received, ${cents('sum(refunded)')} AS refunded, ${cents('sum(received - refunded)')} AS net
     FROM (
       SELECT received_by AS user_id, received_by_name AS name, method, amount AS received, 0 AS refunded
       FROM payments WHERE imported_for IS NULL AND received_at >= $1 AND received_at < $2
       UNION ALL SELECT refunded_by, refunded_by_name, p.method, 0, r.amount FROM refunds r JOIN payments p ON p.id = r.payment_id
       WHERE imported_for IS NULL AND refunded_at >= $1 AND refunded_at < $2) AS handled
     WHERE $3::text IS NULL OR user_id = $3 GROUP BY user_id, method ORDER BY 1, 3`,
    [start, end, userId],
  );
}
