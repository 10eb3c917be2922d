// The journal as a file for an accountant.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { type Cell, writeTable } from '@wardledger/platform/tables';
import type { Day } from '@wardledger/platform/time';
import { required } from '../../rules/records.js';
import { LEDGER_ACCOUNTS, type LedgerAccount, type Posting } from '../../tables/journal.js';
import type { Settings } from '../../tables/settings.js';

export interface ExportedPosting extends Pick<
  Posting,
  'entryId' | 'kind' | 'date' | 'lateFor' | 'account' | 'department' | 'currency' | 'amount'
> {
  /** The number of the document or the payment. */
  reference: string;
}

export interface Balances extends Pick<Posting, 'account' | 'currency'> {
  opening: Cents;
  closing: Cents;
}

export interface JournalPeriod {
  from: Day;
  until: Day;
  /** By day, and within a day entry by entry. */
  postings: ExportedPosting[];
  balances: Balances[];
  accountNumbers: Settings['accountNumbers'];
}

const CSV_HEADER = [
  'date',
  'entry_id',
  'kind',
  'reference',
  'account_number',
  'account',
  'department',
  'currency',
  'debit',
  'credit',
  'late_for',
];

/** An account that the hospital has not numbered goes by its name. */
export function asJournalCsv({ postings, accountNumbers }: JournalPeriod): string {
  const rows = postings.map((posting): Cell[] => [
    posting.date,
    posting.entryId,
    posting.kind,
    posting.reference,
    accountNumbers[posting.account] ?? posting.account,
    posting.account,
    posting.department,
    posting.currency,
    ...[posting.amount, 0 - posting.amount].map((side) => formatMoney(Math.max(0, side))),
    posting.lateFor,
  ]);
  return writeTable(CSV_HEADER, rows);
}

/** https://hledger.org/hledger.html#account-types */
const ACCOUNT_TYPES: Record<LedgerAccount, 'Asset' | 'Liability' | 'Revenue' | 'Expense'> = {
  CASH: 'Asset',
  BANK: 'Asset',
  UNCLEARED: 'Asset',
  HELD_BY_HOSPITAL_SYSTEM: 'Asset',
  RECEIVABLE: 'Asset',
  DEPOSITS: 'Liability',
  TAX: 'Liability',
  REVENUE: 'Revenue',
  DISCOUNTS: 'Revenue',
  BAD_DEBT: 'Expense',
  CONTRACTUAL_ALLOWANCES: 'Revenue',
  CLIENTS_RECEIVABLE: 'Asset',
  PARTNERS_PAYABLE: 'Liability',
  COMMISSIONS: 'Expense',
  CASH_OVER_AND_SHORT: 'Expense',
};

/**
 * hledger has no escapes, and reads lines, comments, tags and even a posting's date out of text.
 * So the characters that it acts on are percent-encoded. So is all that is not ASCII, which it
 * cannot read unless the reader's locale is UTF-8.
 */
function inert(text: string): string {
  return text.replace(/[%,:;|[\]]|[^ -~]/gu, encodeURIComponent);
}

function tags(values: Record<string, string | null | undefined>): string {
  const given = Object.entries(values).flatMap(([name, value]) =>
    value ? `${name}: ${inert(value)}` : [],
  );
  return given.length === 0 ? '' : `  ; ${given.join(', ')}`;
}

const money = (amount: Cents, currency: string): string => `${formatMoney(amount)} ${currency}`;

function transaction(heading: string, postings: string[]): string[] {
  return postings.length === 0 ? [] : [heading, ...postings.map((line) => `    ${line}`)];
}

export function asHledgerJournal({
  from,
  until,
  postings,
  balances,
  accountNumbers,
}: JournalPeriod): string {
  const currencies = new Set(balances.map(({ currency }) => currency));
  const entries = [...groupBy(postings, ({ entryId }) => entryId).values()].map((sides) => {
    const { date, kind, reference, entryId, lateFor } = required(sides[0]);
    return transaction(
      `${date} ${kind} ${inert(reference)}${tags({ entry: entryId, 'late-for': lateFor })}`,
      sides.map(
        (it) =>
          `${it.account}  ${money(it.amount, it.currency)}${tags({ department: it.department })}`,
      ),
    );
  });
  const paragraphs = [
    [`; The journal from ${from} through ${until}.`],
    [...currencies].map((currency) => `commodity 1000.00 ${currency}`),
    LEDGER_ACCOUNTS.map(
      (account) =>
        `account ${account}${tags({ type: ACCOUNT_TYPES[account], number: accountNumbers[account] })}`,
    ),
    transaction(
      `${from} Opening balances`,
      balances
        .filter(({ opening }) => opening !== 0)
        .map((it) => `${it.account}  ${money(it.opening, it.currency)}`),
    ),
    ...entries,
    transaction(
      `${until} Closing balances`,
      balances.map(
        (it) => `${it.account}  ${money(0, it.currency)} = ${money(it.closing, it.currency)}`,
      ),
    ),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
