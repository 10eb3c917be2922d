// A payment's life: received, then cleared, failed or voided.
import { newId } from '@wardledger/platform/database';
import { notify } from '@wardledger/platform/notifications';
import { eventOf, firstStatus, holderOf, movePayment, requireVoidable } from '../rules/payment.js';
import { isClosed } from '../rules/periods.js';
import type { Payer } from '../tables/payers.js';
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
    keptFor: [],
    namedInvoiceIds: [],
    payerId: null,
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
    bookedOn: account.postingDay,
    lateFailureOn: null,
    voiding: null,
    isRemitted: false,
    ...tendered,
  });
  const sides = { debit: holderOf(payment), credit: 'DEPOSITS' } as const;
  if (!payment.isRemitted)
    postTransfer(account, 'PAYMENT', payment, payment.amount, sides, payment.bookedOn);
  account.writes.emit('wardledger.payment.received', ...eventOf(payment, payment.amount));
  return payment;
}

/** Money that a payer has already sent, and that is now put on this patient's account. */
export function receiveRemitted(
  account: PatientAccount,
  { id: payerId, name: payer }: Payer,
  fields: Pick<Payment, 'number' | 'amount'> & Partial<Payment>,
): Payment {
  return receive(account, { ...fields, method: 'INSURANCE', payerId, payer, isRemitted: true });
}

export function clear(account: PatientAccount, id: string): void {
  const payment = account.savePayment(movePayment(account.payment(id), 'CLEARED'));
  postTransfer(account, 'CLEARING', payment, payment.amount, {
    debit: holderOf(payment),
    credit: 'UNCLEARED',
  });
  account.writes.emit('wardledger.payment.cleared', ...eventOf(payment, payment.amount));
}

/** Takes money that never came out of the books. Whatever it paid is due again. */
function strikeOut(account: PatientAccount, failed: Payment): Payment {
  const { id, bookedOn, allocated, amount } = failed;
  const holder = holderOf(account.payment(id));
  const isLate = isClosed(bookedOn, account.settings.closedThrough);
  const payment = account.savePayment({
    ...failed,
    lateFailureOn: isLate ? account.postingDay : null,
  });
  release(account, { paymentId: id }, allocated);
  const sides = { debit: 'DEPOSITS', credit: holder } as const;
  postTransfer(account, 'FAILURE', payment, amount, sides, isLate ? bookedOn : undefined);
  account.writes.emit('wardledger.payment.failed', ...eventOf(payment, amount));
  return payment;
}

export function fail(account: PatientAccount, id: string, reason: string): void {
  const { number } = strikeOut(account, movePayment(account.payment(id), 'FAILED'));
  account.writes.audit('payment-failed', id, { reason });
  notify(account.writes, {
    kind: 'PAYMENT_FAILED',
    parameters: { number },
    roles: ['BILLING_CLERK', 'BILLING_MANAGER'],
    subjectId: id,
    message: `${number} has failed. Whatever it paid is due again.`,
  });
}

/** A void is announced as a failure too, so a consumer that knows only failures keeps its sums right. */
export function voidPayment(account: PatientAccount, id: string, reason: string): void {
  const { writes } = account;
  const before = account.payment(id);
  requireVoidable(before);
  const payment = strikeOut(account, {
    ...before,
    status: 'FAILED',
    voiding: { reason, voidedAt: writes.now.toISOString(), voidedByName: writes.cause.actor.name },
  });
  writes.emit('wardledger.payment.voided', ...eventOf(payment, payment.amount));
  writes.audit('payment-voided', id, { reason });
}
