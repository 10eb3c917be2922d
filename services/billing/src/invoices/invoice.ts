import { conflict } from '@wardledger/platform/errors';
import { type Cents, negated, percentOf, sumOf } from '@wardledger/platform/money';
import type { InvoiceHeader } from '@wardledger/schema/events';
import type { Charge } from '../charges/entities.js';
import type { Amounts, DraftLine, Invoice, InvoiceStatus, Line } from './entities.js';

/** Where a document may go from each state. An issued one is cancelled only by being credited. */
const TRANSITIONS: Record<InvoiceStatus, readonly InvoiceStatus[]> = {
  DRAFT: ['FINALIZED', 'CANCELLED'],
  FINALIZED: ['PARTIALLY_PAID', 'PAID', 'CANCELLED'],
  PARTIALLY_PAID: ['PAID', 'CANCELLED'],
  PAID: ['REFUNDED', 'CANCELLED'],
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

/** Tax is rounded once for each line. */
export function lineFor(charge: Charge, taxEnabled: boolean): DraftLine {
  const tax = taxEnabled ? percentOf(charge.total, charge.taxRate) : 0;
  const amounts = { subtotal: charge.total, discount: 0, tax, total: charge.total + tax };
  return { chargeId: charge.id, creditsLineId: null, quantity: charge.quantity, ...amounts };
}

/** A credit takes back exactly what the line said, whatever prices and tax have done since. */
export function creditFor(line: Line): DraftLine {
  const amounts = totalsOf([line], (amount) => -amount);
  return {
    chargeId: line.chargeId,
    creditsLineId: line.id,
    quantity: negated(line.quantity),
    ...amounts,
  };
}

/** A document's totals are the sums of its lines. */
export function totalsOf(lines: readonly Amounts[], sign = (amount: Cents) => amount): Amounts {
  const sum = (part: keyof Amounts): Cents => sumOf(lines, (line) => sign(line[part]));
  return {
    subtotal: sum('subtotal'),
    discount: sum('discount'),
    tax: sum('tax'),
    total: sum('total'),
  };
}

export function balanceOf(invoice: Invoice): Cents {
  return isCreditNote(invoice) ? 0 : invoice.total - invoice.paid - invoice.credited;
}

export function headerOf(invoice: Invoice): InvoiceHeader {
  const {
    id: invoiceId,
    kind,
    admissionId,
    patientId,
    originalId: originalInvoiceId,
    currency,
  } = invoice;
  return { invoiceId, kind, admissionId, patientId, originalInvoiceId, currency };
}
