import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { InvoiceKind } from '@wardledger/schema/events';

export type InvoiceStatus =
  'DRAFT' | 'FINALIZED' | 'PARTIALLY_PAID' | 'PAID' | 'CANCELLED' | 'REFUNDED';

export interface Amounts {
  subtotal: Cents;
  discount: Cents;
  tax: Cents;
  total: Cents;
}

const AMOUNTS = { subtotal: 'money', discount: 'money', tax: 'money', total: 'money' } as const;

export interface Invoice extends Amounts {
  id: string;
  kind: InvoiceKind;
  status: InvoiceStatus;
  number: string | null;
  admissionId: string;
  patientId: string;
  /** The invoice that this one supplements or credits. */
  originalId: string | null;
  currency: string;
  paid: Cents;
  credited: Cents;
  issuedAt: Date | null;
  issuedBy: string | null;
  issuedByName: string | null;
}

export const Invoices = table<Invoice>('invoices', {
  id: 'id',
  kind: 'text',
  status: 'text',
  number: 'text',
  admissionId: 'id',
  patientId: 'id',
  originalId: 'id',
  currency: 'text',
  ...AMOUNTS,
  paid: 'money',
  credited: 'money',
  issuedAt: 'instant',
  issuedBy: 'text',
  issuedByName: 'text',
});

/** A charge as it stands on a document. */
export interface DraftLine extends Amounts {
  chargeId: string;
  /** The earlier line that this one takes back. */
  creditsLineId: string | null;
  quantity: Decimal;
}

export interface Line extends DraftLine {
  id: string;
  invoiceId: string;
}

export const Lines = table<Line>(
  'invoice_lines',
  {
    id: 'id',
    invoiceId: 'id',
    chargeId: 'id',
    creditsLineId: 'id',
    quantity: 'decimal',
    ...AMOUNTS,
  },
  { appendOnly: true },
);
