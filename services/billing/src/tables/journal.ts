import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Discrepancy } from '@wardledger/platform/service';
import type { Day } from '@wardledger/platform/time';

export const LEDGER_ACCOUNTS = [
  'CASH',
  'BANK',
  'UNCLEARED',
  'HELD_BY_HOSPITAL_SYSTEM',
  'RECEIVABLE',
  'DEPOSITS',
  'TAX',
  'REVENUE',
  'DISCOUNTS',
  'BAD_DEBT',
  'CONTRACTUAL_ALLOWANCES',
  'CLIENTS_RECEIVABLE',
  'PARTNERS_PAYABLE',
  'COMMISSIONS',
  'CASH_OVER_AND_SHORT',
] as const;
export type LedgerAccount = (typeof LEDGER_ACCOUNTS)[number];

export type EntryKind =
  | 'INVOICE'
  | 'CREDIT_NOTE'
  | 'PAYMENT'
  | 'CLEARING'
  | 'FAILURE'
  | 'ALLOCATION'
  | 'REFUND'
  | 'WRITE_OFF'
  | 'REMITTANCE'
  | 'CONTRACTUAL_ALLOWANCE'
  | 'FACTURE'
  | 'AVOIR'
  | 'COMMISSION'
  | 'SETTLEMENT'
  | 'CASH_COUNT';

/** One side of a journal entry. A debit is positive, and a credit negative. */
export interface Posting {
  id: string;
  entryId: string;
  kind: EntryKind;
  /** The document or the payment. */
  subjectId: string;
  date: Day;
  /** The day that it belongs to, if that day was closed when it was posted. */
  lateFor: Day | null;
  account: LedgerAccount;
  department: string | null;
  currency: string;
  amount: Cents;
}

export const Journal = table<Posting>(
  'journal',
  {
    id: 'id',
    entryId: 'id',
    kind: 'text',
    subjectId: 'id',
    date: 'day',
    lateFor: 'day',
    account: 'text',
    department: 'text',
    currency: 'text',
    amount: 'money',
  },
  { appendOnly: true },
);

/** When a document entered the books. Its id is the document's. */
export interface IssueDay {
  id: string;
  date: Day;
  /** How far the books were closed by then. */
  closedThrough: Day | null;
  /** The earliest day of its charges. Null if it has none. */
  careFrom: Day | null;
}

export const IssueDays = table<IssueDay>(
  'issue_days',
  { id: 'id', date: 'day', closedThrough: 'day', careFrom: 'day' },
  { appendOnly: true },
);

export interface BookCheck {
  id: string;
  discrepancies: Discrepancy[];
  ranAt: Date;
}

export const BookChecks = table<BookCheck>('book_checks', {
  id: 'id',
  discrepancies: 'json',
  ranAt: 'instant',
});
