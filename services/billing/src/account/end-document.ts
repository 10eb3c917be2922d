import type { EndReason } from '@wardledger/schema/events';
import { headerOf, moveTo } from '../rules/invoice.js';
import { totalsOf } from '../rules/lines.js';
import type { Invoice } from '../tables/invoices.js';
import type { PatientAccount } from './patient-account.js';

/** A draft that is cancelled has no lines, so it keeps no amounts. */
export function endDocument(
  account: PatientAccount,
  invoice: Invoice,
  status: 'CANCELLED' | 'REFUNDED',
  reason: EndReason,
): void {
  account.saveInvoice({
    ...moveTo(invoice, status),
    ...(invoice.number === null && totalsOf([])),
    awaitingApproval: false,
  });
  const type =
    status === 'CANCELLED' ? 'wardledger.invoice.cancelled' : 'wardledger.invoice.refunded';
  account.writes.emit(type, invoice.accountId, {
    ...headerOf(invoice),
    number: invoice.number,
    reason,
  });
}
