import { compareText, groupBy } from '@wardledger/platform/collections';
import { newId, takeNumbers, type Transaction } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import type { Account } from '../stays/account.js';
import { cancel, type Issue } from './documents.js';
import { type Invoice, Lines } from './entities.js';
import { headerOf, isCreditNote, moveTo } from './invoice.js';

/** Numbers the drafts and fixes their lines. The year is that of the day of issue, in the tenant's zone. */
export async function issueAll(
  tx: Transaction,
  issues: readonly Issue[],
  timeZone: string,
): Promise<void> {
  if (issues.length === 0) return;
  const year = dayIn(tx.now, timeZone).slice(0, 4);
  const bySeries = groupBy(
    issues,
    ({ invoice }) => `${isCreditNote(invoice) ? 'CN' : 'INV'}-${year}`,
  );

  // In one order, because each series stays locked until the commit.
  for (const [series, own] of [...bySeries].sort(([left], [right]) => compareText(left, right))) {
    const numbers = await takeNumbers(tx, series, own.length);
    own.forEach((it, index) => issue(it, numbers[index] ?? ''));
  }
}

function issue({ account, invoice: draft, lines }: Issue, number: string): void {
  const { writes } = account;
  const invoice = account.saveInvoice({
    ...moveTo(draft, 'FINALIZED'),
    number,
    issuedAt: writes.now,
    issuedBy: writes.cause.actor.userId,
    issuedByName: writes.cause.actor.name,
  });
  for (const line of lines)
    account.lines.push(writes.save(Lines, { ...line, id: newId(), invoiceId: invoice.id }));

  writes.emit(
    isCreditNote(invoice)
      ? 'wardledger.invoice.credit-note-issued'
      : 'wardledger.invoice.finalized',
    invoice.admissionId,
    {
      ...headerOf(invoice),
      number,
      issuedAt: writes.now.toISOString(),
      lineCount: lines.length,
      subtotal: formatMoney(invoice.subtotal),
      discount: formatMoney(invoice.discount),
      tax: formatMoney(invoice.tax),
      total: formatMoney(invoice.total),
    },
  );

  if (isCreditNote(invoice)) creditOriginal(account, invoice);
  else account.update({ originalInvoiceId: account.stay.originalInvoiceId ?? invoice.id });
}

function creditOriginal(account: Account, note: Invoice): void {
  const before = account.invoice(note.originalId ?? '');
  const original = account.saveInvoice({ ...before, credited: before.credited - note.total });
  const isCreditedInFull = original.total > 0 && original.credited === original.total;
  if (isCreditedInFull && original.status !== 'CANCELLED')
    cancel(account, original, `Credited in full by ${note.number}`);
}
