// Double entry. The database refuses an entry whose postings do not sum to zero.
import { groupBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import { isCreditNote } from '../rules/invoice.js';
import { totalsOf } from '../rules/lines.js';
import type { DraftLine, Invoice } from '../tables/invoices.js';
import { type EntryKind, Journal, type LedgerAccount } from '../tables/journal.js';
import type { Account } from './account.js';
import type { PatientAccount } from './patient-account.js';

type Side = [account: LedgerAccount, amount: Cents, department?: string | null];

interface Subject {
  id: string;
  currency: string;
}

export function postEntry(
  { writes, today: date }: Pick<PatientAccount, 'writes' | 'today'>,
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
  account: PatientAccount,
  kind: EntryKind,
  subject: Subject,
  amount: Cents,
  { debit, credit }: Record<'debit' | 'credit', LedgerAccount>,
): void {
  postEntry(account, kind, subject, [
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
