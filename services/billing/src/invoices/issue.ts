import { compareText, groupBy, indexBy } from '@wardledger/platform/collections';
import { newId, takeNumbers, type Transaction } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import { addDays } from '@wardledger/platform/time';
import type { RamqLine } from '@wardledger/schema/events';
import type { Account } from '../accounts/account.js';
import { required } from '../accounts/books.js';
import { postDocument } from '../books/journal.js';
import { queueMail } from '../documents/queue.js';
import { queuePush } from '../exchange/queue.js';
import { applyDeposits, release } from '../payments/allocate.js';
import { codeOn, type Prices } from '../pricing/prices.js';
import { noteOnIssue } from '../stays/checkout.js';
import { end, type Issue } from './documents.js';
import { liveLines } from './drafts.js';
import { type DraftLine, type Invoice, Lines } from './entities.js';
import {
  balanceOf,
  headerOf,
  isCreditNote,
  isStanding,
  moveTo,
  withStatusOfItsMoney,
} from './invoice.js';

/** Numbers the drafts and fixes their lines. The year is that of the day of issue, in the tenant's zone. */
export async function issueAll(
  tx: Transaction,
  issues: readonly Issue[],
  prices: Prices,
): Promise<void> {
  const bySeries = groupBy(issues, ({ account, invoice }) =>
    account.series(isCreditNote(invoice) ? 'CN' : 'INV'),
  );

  // In one order, because each series stays locked until the commit. Credit notes come first, so
  // the money that they free is there for the invoices.
  for (const [series, own] of [...bySeries].sort(([left], [right]) => compareText(left, right))) {
    const numbers = await takeNumbers(tx, series, own.length);
    own.forEach((it, index) => issue(it, numbers[index] ?? '', prices));
  }
}

function issue({ account, invoice: draft, lines }: Issue, number: string, prices: Prices): void {
  const { writes, settings } = account;
  const invoice = account.saveInvoice({
    ...moveTo(draft, 'FINALIZED'),
    number,
    dueOn: isCreditNote(draft) ? null : addDays(account.today, settings.paymentTermDays),
    issuedAt: writes.now,
    issuedBy: writes.cause.actor.userId,
    issuedByName: writes.cause.actor.name,
  });
  for (const line of lines)
    account.lines.push(writes.save(Lines, { ...line, id: newId(), invoiceId: invoice.id }));
  account.justIssued.push(invoice.id);

  postDocument(account, invoice, lines);
  writes.emit(
    isCreditNote(invoice)
      ? 'wardledger.invoice.credit-note-issued'
      : 'wardledger.invoice.finalized',
    invoice.accountId,
    {
      ...headerOf(invoice),
      number,
      issuedAt: writes.now.toISOString(),
      lineCount: lines.length,
      ramqLines: ramqLinesOf(account, lines, prices),
      subtotal: formatMoney(invoice.subtotal),
      discount: formatMoney(invoice.discount),
      tax: formatMoney(invoice.tax),
      total: formatMoney(invoice.total),
    },
  );
  queueMail(account, 'MAIL_INVOICE', invoice.id);
  queuePush(account, invoice.id);

  if (isCreditNote(invoice)) return creditOriginal(account, invoice);
  account.updateHead({
    originalInvoiceId: account.head.originalInvoiceId ?? invoice.id,
    continued: false,
  });
  applyDeposits(account, invoice.id);
  noteOnIssue(account, invoice.id);
}

function ramqLinesOf(account: Account, lines: readonly DraftLine[], prices: Prices): RamqLine[] {
  const charges = indexBy(account.charges, ({ id }) => id);
  return lines.flatMap(({ chargeId, quantity, total }) => {
    const { chargeCode, date } = required(charges.get(chargeId));
    const ramqCode = codeOn(prices, chargeCode, date)?.ramqCode;
    return ramqCode ? { chargeId, ramqCode, date, quantity, total: formatMoney(total) } : [];
  });
}

/** Lowers the original's balance. What was paid beyond that becomes a deposit. */
function creditOriginal(account: Account, note: Invoice): void {
  const before = account.invoice(note.originalId ?? '');
  const original = account.saveInvoice(
    withStatusOfItsMoney({ ...before, credited: before.credited - note.total }),
  );
  const isCreditedInFull =
    original.total > 0
      ? original.credited >= original.total
      : !liveLines(account).some(({ invoiceId }) => invoiceId === original.id);
  if (isCreditedInFull && isStanding(original))
    end(account, original, 'CANCELLED', 'CREDITED_IN_FULL');
  release(account, { invoiceId: original.id }, -balanceOf(original));
}
