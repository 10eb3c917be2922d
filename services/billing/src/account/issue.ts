// Issuing a document: its number, its lines, its journal entry and its money.
import { indexBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import { displayMoney, formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { addDays } from '@wardledger/platform/time';
import type { RamqLine } from '@wardledger/schema/events';
import { codeOn, type Prices } from '../pricing/prices.js';
import { invoiceIdsByCharge } from '../rules/bill.js';
import {
  headerOf,
  isCreditNote,
  isStanding,
  moveTo,
  withStatusOfItsMoney,
} from '../rules/invoice.js';
import { required } from '../rules/records.js';
import { type DraftLine, type Invoice, Lines } from '../tables/invoices.js';
import { type Account, StayAccount } from './account.js';
import { applyDeposits, returnExcess } from './allocate.js';
import { noteOnIssue } from './checkout.js';
import type { Issue } from './documents.js';
import { endDocument } from './end-document.js';
import { postDocument } from './journal.js';
import { queueMail, queuePush } from './outbound.js';
import { announceShares, updateShares } from './shares.js';

export function issue(
  { account, invoice: draft, lines }: Issue,
  number: string,
  prices: Prices,
): void {
  const { writes, settings } = account;
  const invoice = account.saveInvoice({
    ...moveTo(account.invoice(draft.id), 'FINALIZED'),
    isTaxed: settings.taxEnabled,
    waitsForPerson: false,
    followsDischarge:
      account instanceof StayAccount && account.stay.snapshot.status === 'DISCHARGED',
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
  account.updateRow({
    originalInvoiceId: account.row.originalInvoiceId ?? invoice.id,
    continued: false,
  });
  account.updateTerms({ isReviewed: true });
  if (account instanceof StayAccount) account.update({ heldUntil: null });
  if (invoice.kind === 'SUPPLEMENTARY') {
    notify(writes, {
      kind: 'SUPPLEMENTARY_INVOICE_ISSUED',
      parameters: { number, amount: formatMoney(invoice.total) },
      roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
      subjectId: invoice.id,
      message: `${number} has been issued for ${displayMoney(invoice.total, invoice.currency)}, for what changed after the first invoice.`,
    });
  }
}

/**
 * Moves the money for documents that were issued together. What credit notes free is a deposit
 * before any invoice looks for one, and shares go by all of the documents at once.
 */
export function settleIssued(issues: readonly Issue[]): void {
  for (const account of new Set(issues.map((it) => it.account))) updateShares(account);
  for (const { account, invoice } of issues)
    if (isCreditNote(invoice)) returnExcess(account, invoice.originalId ?? '');
  for (const {
    account,
    invoice: { id },
  } of issues.filter(({ invoice }) => !isCreditNote(invoice))) {
    if (account.invoice(id).shares.length > 0) announceShares(account, id);
    applyDeposits(account, id);
    noteOnIssue(account, id);
  }
}

function ramqLinesOf(account: Account, lines: readonly DraftLine[], prices: Prices): RamqLine[] {
  const charges = indexBy(account.charges, ({ id }) => id);
  return lines.flatMap(({ chargeId, quantity, total }) => {
    const { chargeCode, date } = required(charges.get(chargeId));
    const ramqCode = codeOn(prices, chargeCode, date)?.ramqCode;
    return ramqCode && quantity !== '0'
      ? { chargeId, ramqCode, date, quantity, total: formatMoney(total) }
      : [];
  });
}

/** Lowers the original's balance. */
function creditOriginal(account: Account, note: Invoice): void {
  const before = account.invoice(note.originalId ?? '');
  const original = account.saveInvoice(
    withStatusOfItsMoney({ ...before, credited: before.credited - note.total }),
  );
  const isCreditedInFull =
    original.total > 0
      ? original.credited >= original.total
      : ![...invoiceIdsByCharge(account.bill).values()].includes(original.id);
  if (isCreditedInFull && isStanding(original))
    endDocument(account, original, 'CANCELLED', 'CREDITED_IN_FULL');
}
