// A payment's life: received, then cleared or failed.
import { newId } from '@wardledger/platform/database';
import { notify } from '@wardledger/platform/notifications';
import { eventOf, firstStatus, holderOf, movePayment } from '../rules/payment.js';
import type { Payment } from '../tables/payments.js';
import { release } from './allocate.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';

export type Tendered = Pick<Payment, 'amount' | 'method'> & Partial<Payment>;

export function receive(
  account: PatientAccount,
  tendered: Tendered & Pick<Payment, 'number'>,
): Payment {
  const { now, cause } = account.writes;
  const payment = account.savePayment({
    id: newId(),
    patientId: account.patientId,
    status: firstStatus(tendered.method),
    currency: account.settings.currency,
    admissionId: null,
    payer: null,
    transactionId: null,
    bankName: null,
    cardLast4: null,
    importedFor: null,
    notes: null,
    allocated: 0,
    refunded: 0,
    receivedAt: now,
    receivedBy: cause.actor.userId,
    receivedByName: cause.actor.name,
    ...tendered,
  });
  postTransfer(account, 'PAYMENT', payment, payment.amount, {
    debit: holderOf(payment),
    credit: 'DEPOSITS',
  });
  account.writes.emit('wardledger.payment.received', ...eventOf(payment, payment.amount));
  return payment;
}

export function clear(account: PatientAccount, id: string): void {
  const payment = account.savePayment(movePayment(account.payment(id), 'CLEARED'));
  postTransfer(account, 'CLEARING', payment, payment.amount, {
    debit: holderOf(payment),
    credit: 'UNCLEARED',
  });
  account.writes.emit('wardledger.payment.cleared', ...eventOf(payment, payment.amount));
}

/** Whatever it paid is due again. */
export function fail(account: PatientAccount, id: string, reason: string): void {
  const payment = account.savePayment(movePayment(account.payment(id), 'FAILED'));
  release(account, { paymentId: id }, payment.allocated);
  postTransfer(account, 'FAILURE', payment, payment.amount, {
    debit: 'DEPOSITS',
    credit: 'UNCLEARED',
  });
  account.writes.emit('wardledger.payment.failed', ...eventOf(payment, payment.amount));
  account.writes.audit('payment-failed', id, { reason });
  notify(account.writes, {
    kind: 'PAYMENT_FAILED',
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: id,
    message: `${payment.number} has failed. Whatever it paid is due again.`,
  });
}
