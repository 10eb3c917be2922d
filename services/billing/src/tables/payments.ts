import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { PaymentChanged, PaymentMethod } from '@wardledger/schema/events';

export type PaymentStatus = PaymentChanged['status'];

export interface Payment {
  id: string;
  number: string;
  patientId: string;
  /** The stay that it names. It is also the key of its events. */
  admissionId: string | null;
  /** The accounts whose invoices alone may take its deposit. With none, the deposit is free. */
  keptFor: string[];
  /** The invoices that it was recorded against. Release 0.1.0 did not keep them. */
  namedInvoiceIds: string[] | null;
  /** Whose money it is. Null when it is the patient's, or an insurer's that no policy names yet. */
  payerId: string | null;
  method: PaymentMethod;
  status: PaymentStatus;
  currency: string;
  amount: Cents;
  allocated: Cents;
  refunded: Cents;
  /** Null when it is the patient. */
  payer: string | null;
  /** The bank's transaction id, or the cheque's number. */
  transactionId: string | null;
  bankName: string | null;
  cardLast4: string | null;
  /** The invoice that the hospital system took it for. The money is held there. */
  importedFor: string | null;
  notes: string | null;
  receivedAt: Date;
  receivedBy: string;
  receivedByName: string;
  /** The day of its journal entry, and of the cashier's takings. */
  bookedOn: Day;
  /** The day on which it failed or was voided, if `bookedOn` was closed by then. */
  lateFailureOn: Day | null;
  voiding: Voiding | null;
  /** It is a part of a payer's transfer or credit, which the journal already holds. */
  isRemitted: boolean;
}

export interface Voiding {
  reason: string;
  voidedAt: string;
  voidedByName: string;
}

export const Payments = table<Payment>('payments', {
  id: 'id',
  number: 'text',
  patientId: 'id',
  admissionId: 'id',
  keptFor: 'json',
  namedInvoiceIds: 'json',
  payerId: 'id',
  method: 'text',
  status: 'text',
  currency: 'text',
  amount: 'money',
  allocated: 'money',
  refunded: 'money',
  payer: 'text',
  transactionId: 'text',
  bankName: 'text',
  cardLast4: 'text',
  importedFor: 'id',
  notes: 'text',
  receivedAt: 'instant',
  receivedBy: 'text',
  receivedByName: 'text',
  bookedOn: 'day',
  lateFailureOn: 'day',
  voiding: 'json',
  isRemitted: 'boolean',
});

/** A negative amount takes an earlier allocation back. */
export interface Allocation {
  id: string;
  paymentId: string;
  invoiceId: string;
  amount: Cents;
  allocatedAt: Date;
  allocatedByName: string;
}

export const Allocations = table<Allocation>(
  'allocations',
  {
    id: 'id',
    paymentId: 'id',
    invoiceId: 'id',
    amount: 'money',
    allocatedAt: 'instant',
    allocatedByName: 'text',
  },
  { appendOnly: true },
);

export interface Refund {
  id: string;
  paymentId: string;
  amount: Cents;
  reason: string;
  /** Null when it went back by the way that it came. */
  method: PaymentMethod | null;
  /** It went back to its payer's own deposits, and not out of the bank. */
  isOffset: boolean;
  bookedOn: Day;
  refundedAt: Date;
  refundedBy: string;
  refundedByName: string;
}

export const Refunds = table<Refund>(
  'refunds',
  {
    id: 'id',
    paymentId: 'id',
    amount: 'money',
    reason: 'text',
    method: 'text',
    isOffset: 'boolean',
    bookedOn: 'day',
    refundedAt: 'instant',
    refundedBy: 'text',
    refundedByName: 'text',
  },
  { appendOnly: true },
);
