import type { Invoice } from '../tables/invoices.js';
import type { PatientAccount } from './patient-account.js';

/** Reasons are free text that may name a patient, so they go here and never on a topic. */
export function recordOnInvoice(
  { writes }: PatientAccount,
  { id, accountId }: Invoice,
  action: string,
  data: object,
): void {
  writes.audit(action, accountId, { invoiceId: id, ...data });
}
