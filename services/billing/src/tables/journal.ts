import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Discrepancy } from '@wardledger/platform/service';
import type { Day } from '@wardledger/platform/time';

export type LedgerAccount =
  | 'CASH'
  | 'BANK'
  | 'UNCLEARED'
  | 'HELD_BY_HOSPITAL_SYSTEM'
  | 'RECEIVABLE'
  | 'DEPOSITS'
  | 'TAX'
  | 'REVENUE'
  | 'DISCOUNTS'
  | 'CLIENTS_RECEIVABLE'
  | 'PARTNERS_PAYABLE'
  | 'COMMISSIONS';

export type EntryKind =
  | 'INVOICE'
  | 'CREDIT_NOTE'
  | 'PAYMENT'
  | 'CLEARING'
  | 'FAILURE'
  | 'ALLOCATION'
  | 'REFUND'
  | 'FACTURE'
  | 'AVOIR'
  | 'COMMISSION'
  | 'SETTLEMENT';

/** One side of a journal entry. A debit is positive, and a credit negative. */
export interface Posting {
  id: string;
  entryId: string;
  kind: EntryKind;
  /** The document or the payment. */
  subjectId: string;
  date: Day;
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
    account: 'text',
    department: 'text',
    currency: 'text',
    amount: 'money',
  },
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
