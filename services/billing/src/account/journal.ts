// Double entry. The database refuses an entry whose postings do not sum to zero.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import { isCreditNote } from '../rules/invoice.js';
import { totalsOf } from '../rules/lines.js';
import { postingDay } from '../rules/periods.js';
import type { DraftLine, Invoice } from '../tables/invoices.js';
import { type EntryKind, IssueDays, Journal, type LedgerAccount } from '../tables/journal.js';
import type { Account } from './account.js';
import type { PatientAccount } from './patient-account.js';

type Side = [account: LedgerAccount, amount: Cents, department?: string | null];

interface Subject {
  id: string;
  currency: string;
}

/** It is posted today, or on the day that is given while that day is open. */
export function postEntry(
  { writes, settings, today }: Pick<PatientAccount, 'writes' | 'settings' | 'today'>,
  kind: EntryKind,
  { id: subjectId, currency }: Subject,
  sides: Side[],
  day?: Day,
): void {
  const date = postingDay(day ?? today, today, settings.closedThrough);
  const lateFor = day !== undefined && day !== date ? day : null;
  const entry = { entryId: newId(), kind, subjectId, date, lateFor, currency };
  for (const [account, amount, department = null] of sides) {
    if (amount !== 0) writes.save(Journal, { ...entry, id: newId(), account, department, amount });
  }
}

export function postTransfer(
  account: PatientAccount,
  kind: EntryKind,
  subject: Subject,
  amount: Cents,
  { debit, credit }: Record<'debit' | 'credit', LedgerAccount>,
  day?: Day,
): void {
  const sides: Side[] = [
    [debit, amount],
    [credit, -amount],
  ];
  postEntry(account, kind, subject, sides, day);
}

/** A credit note's amounts are negative, so the same entry runs backwards for it. */
export function postDocument(
  account: Account,
  invoice: Invoice,
  lines: readonly DraftLine[],
): void {
  const charges = indexBy(account.charges, ({ id }) => id);
  const earnings = [...groupBy(lines, ({ chargeId }) => charges.get(chargeId)?.department)].flatMap(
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
  const { closedThrough } = account.settings;
  const [careFrom = null] = lines
    .flatMap(({ chargeId }) => charges.get(chargeId)?.date ?? [])
    .sort();
  account.writes.save(IssueDays, {
    id: invoice.id,
    date: account.postingDay,
    closedThrough,
    careFrom,
  });
}
