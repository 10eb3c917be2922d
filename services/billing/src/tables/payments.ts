import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { PaymentChanged, PaymentMethod } from '@wardledger/schema/events';

export type PaymentStatus = PaymentChanged['status'];

export interface Payment {
  id: string;
  number: string;
  patientId: string;
  /** The stay that what is unallocated is kept for. */
  admissionId: string | null;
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
}

export const Payments = table<Payment>('payments', {
  id: 'id',
  number: 'text',
  patientId: 'id',
  admissionId: 'id',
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
    refundedAt: 'instant',
    refundedBy: 'text',
    refundedByName: 'text',
  },
  { appendOnly: true },
);
