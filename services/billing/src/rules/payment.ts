import { conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { PaymentChanged, PaymentMethod } from '@wardledger/schema/events';
import type { LedgerAccount } from '../tables/journal.js';
import type { Payment, PaymentStatus } from '../tables/payments.js';

const TRANSITIONS: Record<PaymentStatus, readonly PaymentStatus[]> = {
  PENDING: ['CLEARED', 'FAILED'],
  CLEARED: ['REFUNDED'],
  FAILED: [],
  REFUNDED: [],
};

export function movePayment(payment: Payment, status: PaymentStatus): Payment {
  if (TRANSITIONS[payment.status].includes(status)) return { ...payment, status };
  throw conflict(
    'ILLEGAL_TRANSITION',
    `A payment that is ${payment.status} cannot become ${status}.`,
  );
}

/** Unlike a failure, a void also takes back a payment that has cleared. */
export function requireVoidable({ number, status, refunded, isRemitted }: Payment): void {
  if (status === 'FAILED')
    throw conflict('ILLEGAL_TRANSITION', `${number} has already failed or been voided.`, 'id');
  if (isRemitted) {
    throw conflict(
      'PAYMENT_REMITTED',
      `${number} is a part of a payer's transfer. Post a remittance that reverses it, or take it off its invoice.`,
      'id',
    );
  }
  if (refunded > 0) {
    throw conflict(
      'PAYMENT_REFUNDED',
      `${formatMoney(refunded)} of ${number} has been refunded. A void says that the money never came, so it would leave that refund paid out of nothing.`,
      'id',
    );
  }
}

export function firstStatus(method: PaymentMethod): PaymentStatus {
  return method === 'CHEQUE' || method === 'BANK_TRANSFER' ? 'PENDING' : 'CLEARED';
}

/** Transaction ids and names are typed by hand, in any case. */
export function isSameText(left: string | null | undefined, right: string | null): boolean {
  return left?.toLowerCase() === right?.toLowerCase();
}

/** Whether it is a payer's money, even one that no policy names yet. Any other is the patient's. */
export function isInsurers({ method, payerId }: Pick<Payment, 'method' | 'payerId'>): boolean {
  return payerId !== null || method === 'INSURANCE';
}

/** What of it is a deposit. */
export function unallocatedOf({ status, amount, allocated, refunded }: Payment): Cents {
  return status === 'FAILED' ? 0 : amount - allocated - refunded;
}

/** Where its money is. */
export function holderOf({ status, importedFor, method }: Payment): LedgerAccount {
  if (status === 'PENDING' || status === 'FAILED') return 'UNCLEARED';
  return importedFor ? 'HELD_BY_HOSPITAL_SYSTEM' : method === 'CASH' ? 'CASH' : 'BANK';
}

/** The key and the data of an event about this much of a payment. */
export function eventOf(payment: Payment, amount: Cents): [key: string, data: PaymentChanged] {
  const { id: paymentId, number, patientId, method, status, currency, transactionId } = payment;
  return [
    payment.admissionId ?? paymentId,
    {
      paymentId,
      number,
      patientId,
      payerId: payment.payerId,
      method,
      status,
      currency,
      transactionId,
      amount: formatMoney(amount),
    },
  ];
}
