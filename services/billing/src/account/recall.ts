// Recalling an invoice credits it in full and waives nothing: its charges return to a draft.
import type { RecallReason } from '../rules/bill.js';
import { headerOf, isIssuedInvoice, isStanding } from '../rules/invoice.js';
import { hasSentClaim } from '../rules/payer-claims.js';
import { withoutForfeits } from '../rules/terms.js';
import type { Invoice } from '../tables/invoices.js';
import type { Account } from './account.js';
import { recordOnInvoice } from './audit-trail.js';
import { keepPaymentsOf } from './deposits.js';
import { endDocument } from './end-document.js';

/** Their credit notes are issued in the same transaction. */
export function recall(account: Account, invoices: readonly Invoice[], reason: RecallReason): void {
  for (const invoice of invoices) {
    account.recalled.set(invoice.id, reason);
    if (isStanding(invoice))
      endDocument(
        account,
        invoice,
        'CANCELLED',
        reason === 'REBILLED' ? 'CREDITED_IN_FULL' : reason,
      );
  }
  const { baseline } = account.row;
  const kept = baseline.filter(({ invoiceId }) => !account.recalled.has(invoiceId));
  if (kept.length === baseline.length) return;
  account.updateRow({ baseline: kept });
  account.updateTerms({ discounts: withoutForfeits(account.terms.discounts, [null]) });
}

/** A cancelled admission (A11) takes every invoice back. */
export function recallAll(account: Account, reason: RecallReason): void {
  recall(account, account.invoices.filter(isIssuedInvoice), reason);
  account.updateRow({ originalInvoiceId: null, continued: false });
}

/**
 * A cancelled discharge (A13) takes back the invoices that were issued since that discharge, unless
 * they have a payment, a write-off or a payer claim that has been sent. If any stands, the stay goes
 * on in a continuation draft.
 */
export function recallSinceDischarge(account: Account): void {
  const isUntouched = ({ id, followsDischarge, paid, writtenOff }: Invoice): boolean =>
    followsDischarge &&
    paid === 0 &&
    writtenOff === 0 &&
    !hasSentClaim(account.payerClaims, account.invoices, id);
  recall(account, account.invoices.filter(isStanding).filter(isUntouched), 'DISCHARGE_CANCELLED');

  const standing = account.invoices.filter(isStanding);
  for (const invoice of standing) account.saveInvoice({ ...invoice, followsDischarge: false });
  account.updateRow({ originalInvoiceId: standing[0]?.id ?? null, continued: standing.length > 0 });
}

/** The new draft waits for a person, and the invoice's payments wait for the new draft. */
export function rebill(account: Account, invoice: Invoice, reason: string): void {
  recordOnInvoice(account, invoice, 'invoice-rebilled', { reason });
  account.writes.emit('wardledger.invoice.rebilled', invoice.accountId, {
    ...headerOf(invoice),
    number: invoice.number ?? '',
  });
  keepPaymentsOf(account, invoice.id);
  recall(account, [invoice], 'REBILLED');
  if (invoice.id === account.row.originalInvoiceId)
    account.updateRow({ originalInvoiceId: null, continued: false });
  else if (invoice.kind === 'CONTINUATION') account.updateRow({ continued: true });
}
