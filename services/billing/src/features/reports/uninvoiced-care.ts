// Care that was given by the end of a day, and on no document by then. A charge counts no earlier than
// the first day that was open when it was posted, so this never changes for a closed day.
import type { Page, PageArguments, Transaction } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import { differing } from '@wardledger/platform/service';
import type { Day } from '@wardledger/platform/time';
import { cents } from './cents.js';
import { lookUp } from './look-up.js';
import { pageOfQuery } from './paging.js';

interface Amounts {
  amount: Cents;
  earlierPeriods: Cents;
  toCredit: Cents;
}

export interface UninvoicedCare extends Amounts {
  department: string | null;
}

export interface UninvoicedBill extends Amounts {
  /** The account's. */
  id: string;
  admission: { id: string } | null;
  patient: { id: string };
}

/**
 * The only accounts that can have any on the day `$1`: those that still have a draft, those with a
 * later document for care of that day or before, and those whose care was reversed once it was closed.
 * A document of `lag_class` n that spans the day is less than 2^n days after it.
 */
const ACCOUNTS = `
  SELECT account_id FROM invoices WHERE status = 'DRAFT'
  UNION SELECT i.account_id FROM (SELECT n, $1::date + (1 << n) AS last FROM generate_series(1, 22) AS n) AS spans,
    ${lookUp('d', 'issue_days', 'lag_class = n AND date > $1 AND date <= last AND care_from <= $1')},
    ${lookUp('i', 'invoices', 'id = d.id')}
  UNION SELECT account_id FROM charges
    WHERE reverses_id IS NOT NULL AND date <= closed_through AND closed_through >= $1 AND date <= $1`;

/** For each charge, net of its reversals: what was given, less what was on a document. */
const OPEN = `(
  WITH accounts AS MATERIALIZED (${ACCOUNTS}),
  given AS (
    SELECT c.id, c.account_id, coalesce(reverses_id, c.id) AS original_id, department, total,
           reverses_id IS NULL AND date <= closed_through AS is_late
    FROM accounts a, ${lookUp('c', 'charges', 'account_id = a.account_id')}
    WHERE type <> 'ADJUSTMENT' AND greatest(date, closed_through + 1) <= $1),
  invoiced AS (
    SELECT l.charge_id AS id, sum(l.subtotal) AS subtotal
    FROM accounts a, ${lookUp('i', 'invoices', 'account_id = a.account_id')},
      ${lookUp('d', 'issue_days', 'id = i.id')}, ${lookUp('l', 'invoice_lines', 'invoice_id = d.id')}
    WHERE d.date <= $1 GROUP BY 1)
  SELECT account_id, department, sum(total - coalesce(subtotal, 0)) AS amount, bool_or(is_late) AS is_late
  FROM given LEFT JOIN invoiced USING (id)
  GROUP BY account_id, original_id, department HAVING sum(total - coalesce(subtotal, 0)) <> 0) AS open`;

const AMOUNTS = `${cents('sum(amount) FILTER (WHERE amount > 0)')} AS amount,
  ${cents('sum(amount) FILTER (WHERE amount > 0 AND is_late)')} AS "earlierPeriods",
  ${cents('sum(-amount) FILTER (WHERE amount < 0)')} AS "toCredit"`;

export function uninvoicedCare(tx: Transaction, on: Day): Promise<UninvoicedCare[]> {
  return tx.sql(`SELECT department, ${AMOUNTS} FROM ${OPEN} GROUP BY 1 ORDER BY 1`, [on]);
}

export function uninvoicedBills(
  tx: Transaction,
  on: Day,
  department: string | null,
  page: PageArguments,
): Promise<Page<UninvoicedBill>> {
  const query = `
    SELECT sums.*, json_build_object('id', patient_id) AS patient,
           CASE WHEN admission_id IS NOT NULL THEN json_build_object('id', admission_id) END AS admission
    FROM (SELECT account_id AS id, ${AMOUNTS} FROM ${OPEN} WHERE $2::text IS NULL OR department = $2 GROUP BY 1) AS sums,
      ${lookUp('account', 'accounts', 'id = sums.id')}`;
  return pageOfQuery(tx, query, [on, department], page);
}

/** What `ACCOUNTS` relies on. */
export const UNINVOICED_CARE_CHECKS = [
  differing(
    'With no draft left, what is invoiced of a charge',
    'it comes to',
    `SELECT c.account_id AS subject, sum(coalesce(l.subtotal, 0)) AS found, sum(c.total) AS expected
     FROM charges c LEFT JOIN (
       SELECT charge_id AS id, sum(subtotal) AS subtotal FROM invoice_lines GROUP BY 1) AS l USING (id)
     WHERE type <> 'ADJUSTMENT'
       AND NOT EXISTS (SELECT FROM invoices WHERE account_id = c.account_id AND status = 'DRAFT')
     GROUP BY c.account_id, coalesce(reverses_id, id)`,
  ),
  differing(
    'Its first day of care',
    'its charges begin on',
    `SELECT i.number AS subject, d.care_from AS found, care.first AS expected
     FROM issue_days d JOIN invoices i USING (id) LEFT JOIN (
       SELECT invoice_id AS id, min(c.date) AS first FROM invoice_lines l JOIN charges c ON c.id = l.charge_id
       GROUP BY 1) AS care USING (id)`,
  ),
];
