import { conflict } from '@wardledger/platform/errors';
import type { Cents } from '@wardledger/platform/money';
import type { InvoiceHeader } from '@wardledger/schema/events';
import type { Invoice, InvoiceStatus } from '../tables/invoices.js';

/**
 * Where a document may go from each state. An issued one is cancelled only by being credited, and
 * steps back only when a payment fails or is refunded.
 */
const TRANSITIONS: Record<InvoiceStatus, readonly InvoiceStatus[]> = {
  DRAFT: ['FINALIZED', 'CANCELLED'],
  FINALIZED: ['PARTIALLY_PAID', 'PAID', 'CANCELLED'],
  PARTIALLY_PAID: ['PAID', 'FINALIZED', 'CANCELLED'],
  PAID: ['REFUNDED', 'PARTIALLY_PAID', 'FINALIZED', 'CANCELLED'],
  CANCELLED: [],
  REFUNDED: [],
};

export function moveTo(invoice: Invoice, status: InvoiceStatus): Invoice {
  if (TRANSITIONS[invoice.status].includes(status)) return { ...invoice, status };
  throw conflict(
    'ILLEGAL_TRANSITION',
    `A document that is ${invoice.status} cannot become ${status}.`,
  );
}

export function isCreditNote({ kind }: Pick<Invoice, 'kind'>): boolean {
  return kind === 'CREDIT_NOTE';
}

/** An invoice that has been issued, and not taken back. */
export function isStanding(invoice: Invoice): boolean {
  return !isCreditNote(invoice) && ['FINALIZED', 'PARTIALLY_PAID', 'PAID'].includes(invoice.status);
}

/** Whether or not it still stands. */
export function isIssuedInvoice(invoice: Invoice): boolean {
  return invoice.number !== null && !isCreditNote(invoice);
}

/** What a credit note that is still a draft will take off an invoice. Zero or less. */
export function pendingCredit({ id }: Invoice, documents: readonly Invoice[]): Cents {
  return (
    documents.find((it) => it.status === 'DRAFT' && isCreditNote(it) && it.originalId === id)
      ?.total ?? 0
  );
}

export function isRunningDraft(invoice: Invoice): boolean {
  return invoice.status === 'DRAFT' && !isCreditNote(invoice);
}

export function requireRunningDraft(invoice: Invoice): void {
  if (isRunningDraft(invoice)) return;
  throw conflict(
    'NOT_A_DRAFT',
    'Only a draft invoice can be changed. Correct an issued one with a credit note.',
    'invoiceId',
  );
}

export function requireStanding(invoice: Invoice, field = 'invoiceId'): void {
  if (isStanding(invoice)) return;
  const what = isCreditNote(invoice) ? 'a credit note' : invoice.status;
  throw conflict(
    'INVOICE_NOT_OPEN',
    `That needs an issued invoice that stands, and this one is ${what}.`,
    field,
  );
}

export function balanceOf(invoice: Invoice): Cents {
  return isCreditNote(invoice)
    ? 0
    : invoice.total - invoice.paid - invoice.credited - invoice.writtenOff - invoice.allowed;
}

/** Gives a standing invoice the status that its money calls for. */
export function withStatusOfItsMoney(invoice: Invoice): Invoice {
  const status =
    invoice.paid === 0 ? 'FINALIZED' : balanceOf(invoice) > 0 ? 'PARTIALLY_PAID' : 'PAID';
  return isStanding(invoice) && status !== invoice.status ? moveTo(invoice, status) : invoice;
}

export function headerOf(invoice: Invoice): InvoiceHeader {
  const { id, kind, accountId, admissionId, patientId, originalId, currency } = invoice;
  return {
    invoiceId: id,
    kind,
    accountId,
    admissionId,
    patientId,
    originalInvoiceId: originalId,
    currency,
  };
}
