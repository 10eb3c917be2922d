import type { Transaction } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import type { Day } from '@wardledger/platform/time';
import { required } from '../../rules/records.js';
import { loadSettings } from '../../store/settings.js';
import { sumsBetween } from './balances.js';
import { cents } from './cents.js';
import { asHledgerJournal, asJournalCsv, type JournalPeriod } from './journal-formats.js';
import { SUBJECT } from './subjects.js';

const MAX_POSTINGS = 200_000;

const WRITERS = { CSV: asJournalCsv, HLEDGER: asHledgerJournal };

/** One statement, so that the balances and the postings are of one moment. */
const PERIOD = `
  SELECT (
    SELECT coalesce(json_agg(it ORDER BY currency, account), '[]') FROM (
      SELECT account, currency, ${cents('opening')} AS opening, ${cents('opening + debit - credit')} AS closing
      FROM ${sumsBetween('$1::date', '$2::date')} AS sums) AS it
  ) AS balances, (
    SELECT coalesce(json_agg(it ORDER BY date, "entryId", id), '[]') FROM (
      SELECT j.id, entry_id AS "entryId", j.kind, date, late_for AS "lateFor", account, department, j.currency,
             ${cents('j.amount')} AS amount,
             coalesce(subject.number, subject_id::text) AS reference
      FROM journal j LEFT JOIN ${SUBJECT} ON true
      WHERE date BETWEEN $1 AND $2) AS it
  ) AS postings`;

export async function exportJournal(
  tx: Transaction,
  from: Day,
  until: Day,
  format: keyof typeof WRITERS,
): Promise<string> {
  const beyondLimit = await tx.sql(
    `SELECT FROM journal WHERE date BETWEEN $1 AND $2 OFFSET ${MAX_POSTINGS} LIMIT 1`,
    [from, until],
  );
  if (beyondLimit.length > 0) {
    throw badInput(
      'PERIOD_TOO_LONG',
      `Those days have more than ${MAX_POSTINGS} postings. Export fewer days at a time.`,
      'until',
    );
  }
  const { accountNumbers } = await loadSettings(tx);
  const [journal] = await tx.sql<Pick<JournalPeriod, 'balances' | 'postings'>>(PERIOD, [
    from,
    until,
  ]);
  return WRITERS[format]({ ...required(journal), from, until, accountNumbers });
}
