// Double entry. The database refuses an entry whose postings do not sum to zero.
import { groupBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Account } from '../accounts/account.js';
import type { Books } from '../accounts/books.js';
import type { DraftLine, Invoice } from '../invoices/entities.js';
import { isCreditNote } from '../invoices/invoice.js';
import { totalsOf } from '../invoices/lines.js';
import { type EntryKind, Journal, type LedgerAccount } from './entities.js';

type Side = [account: LedgerAccount, amount: Cents, department?: string | null];

interface Subject {
  id: string;
  currency: string;
}

export function postEntry(
  { writes, today: date }: Pick<Books, 'writes' | 'today'>,
  kind: EntryKind,
  { id: subjectId, currency }: Subject,
  sides: Side[],
): void {
  const entryId = newId();
  for (const [account, amount, department = null] of sides) {
    if (amount !== 0)
      writes.save(Journal, {
        id: newId(),
        entryId,
        kind,
        subjectId,
        date,
        account,
        department,
        currency,
        amount,
      });
  }
}

export function postTransfer(
  books: Books,
  kind: EntryKind,
  subject: Subject,
  amount: Cents,
  { debit, credit }: Record<'debit' | 'credit', LedgerAccount>,
): void {
  postEntry(books, kind, subject, [
    [debit, amount],
    [credit, -amount],
  ]);
}

/** A credit note's amounts are negative, so the same entry runs backwards for it. */
export function postDocument(
  account: Account,
  invoice: Invoice,
  lines: readonly DraftLine[],
): void {
  const departments = new Map(account.charges.map(({ id, department }) => [id, department]));
  const earnings = [...groupBy(lines, ({ chargeId }) => departments.get(chargeId))].flatMap(
    ([department, own]): Side[] => {
      const { subtotal, discount } = totalsOf(own);
      return [
        ['REVENUE', -subtotal, department],
        ['DISCOUNTS', discount, department],
      ];
    },
  );
  postEntry(account, isCreditNote(invoice) ? 'CREDIT_NOTE' : 'INVOICE', invoice, [
    ['RECEIVABLE', invoice.total],
    ...earnings,
    ['TAX', -invoice.tax],
  ]);
}
