// What was earned. Each charge and document carries how far the books were closed when it was made,
// and counts no earlier than the day after. That is why this report never changes for a closed day.
import type { Transaction } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import { cents } from './cents.js';
import { lookUp } from './look-up.js';

export interface Revenue {
  key: string | null;
  name: string | null;
  currency: string;
  gross: Cents;
  discounts: Cents;
  net: Cents;
  earlierPeriods: Cents;
}

export interface RevenueQuery {
  from: Day;
  until: Day;
  by: 'ISSUE' | 'SERVICE';
  groupBy: keyof typeof KEYS;
  department?: string | null;
  category?: string | null;
}

const KEYS = {
  DEPARTMENT: 'department',
  CATEGORY: 'category',
  CHARGE_CODE: 'code',
  MONTH: `to_char(day, 'YYYY-MM')`,
  DAY: `to_char(day, 'YYYY-MM-DD')`,
};

const POSTINGS = `
  SELECT date AS day, department, NULL::text AS category, NULL::text AS code, currency,
         CASE account WHEN 'REVENUE' THEN -amount ELSE 0 END AS gross,
         CASE account WHEN 'DISCOUNTS' THEN amount ELSE 0 END AS discount,
         CASE WHEN late_for IS NULL THEN 0 ELSE -amount END AS earlier
  FROM journal WHERE account IN ('REVENUE', 'DISCOUNTS') AND date BETWEEN $1 AND $2`;

/** The factures of réclamations have no lines, and no day of service but their own. */
const FACTURES = `${POSTINGS} AND kind NOT IN ('INVOICE', 'CREDIT_NOTE')`;

const LINES_OF_DOCUMENTS = `issue_days d, ${lookUp('i', 'invoices', 'id = d.id')},
  ${lookUp('l', 'invoice_lines', 'invoice_id = d.id')}, ${lookUp('c', 'charges', 'id = l.charge_id')}`;

const LINES_OF_CHARGES = `charges c, ${lookUp('i', 'invoices', 'account_id = c.account_id')},
  ${lookUp('l', 'invoice_lines', 'invoice_id = i.id AND charge_id = c.id')},
  ${lookUp('d', 'issue_days', 'id = l.invoice_id')}`;

const EARLIER = 'CASE WHEN c.date <= d.closed_through THEN l.subtotal - l.discount ELSE 0 END';

/** A charge whose code gives it no category goes by its type. */
const LINE = `c.department, coalesce(c.category, CASE c.type WHEN 'MEDICATION' THEN 'PHARMACY' ELSE c.type END),
  c.charge_code, i.currency`;

const EARNINGS = {
  JOURNAL: `${POSTINGS}
    UNION ALL SELECT d.date, ${LINE}, 0, 0, ${EARLIER} FROM ${LINES_OF_DOCUMENTS}
    WHERE d.date BETWEEN $1 AND $2 AND d.closed_through IS NOT NULL AND ${EARLIER} <> 0`,
  ISSUE: `${FACTURES}
    UNION ALL SELECT d.date, ${LINE}, l.subtotal, l.discount, ${EARLIER} FROM ${LINES_OF_DOCUMENTS}
    WHERE d.date BETWEEN $1 AND $2`,
  SERVICE: `${FACTURES}
    UNION ALL SELECT c.date, ${LINE}, l.subtotal, l.discount, 0 FROM ${LINES_OF_CHARGES}
    WHERE c.date BETWEEN $1 AND $2 AND coalesce(c.date > d.closed_through, true)
    UNION ALL SELECT d.closed_through + 1, ${LINE}, l.subtotal, l.discount, ${EARLIER} FROM ${LINES_OF_DOCUMENTS}
    WHERE d.closed_through BETWEEN $1::date - 1 AND $2::date - 1 AND c.date <= d.closed_through`,
};

const CODE_NAME = '(SELECT name FROM charge_codes WHERE code = key ORDER BY id DESC LIMIT 1)';

export function revenue(tx: Transaction, query: RevenueQuery): Promise<Revenue[]> {
  const { from, until, by, groupBy, department = null, category = null } = query;
  // The journal has fewer rows than the documents have lines, but it knows no category and no code.
  const needsLines = category !== null || groupBy === 'CATEGORY' || groupBy === 'CHARGE_CODE';
  return tx.sql(
    `SELECT *, ${groupBy === 'CHARGE_CODE' ? CODE_NAME : 'NULL'} AS name FROM (
       SELECT ${KEYS[groupBy]} AS key, currency, ${cents('sum(gross)')} AS gross, ${cents('sum(discount)')} AS discounts,
              ${cents('sum(gross - discount)')} AS net, ${cents('sum(earlier)')} AS "earlierPeriods"
       FROM (${EARNINGS[by === 'ISSUE' && !needsLines ? 'JOURNAL' : by]}) AS earnings
       WHERE ($3::text IS NULL OR department = $3) AND ($4::text IS NULL OR category = $4)
       GROUP BY 1, 2) AS grouped ORDER BY currency, key`,
    [from, until, department, category],
  );
}
