import { newId } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { PaymentMethod } from '@wardledger/schema/events';
import { eventOf, holderOf, movePayment, unallocatedOf } from '../rules/payment.js';
import { type Payment, type Refund, Refunds } from '../tables/payments.js';
import { release } from './allocate.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';

export function refund(
  account: PatientAccount,
  paymentId: string,
  amount: Cents,
  reason: string,
  by?: PaymentMethod | null,
): void {
  const before = account.payment(paymentId);
  const method = by && by !== before.method ? by : null;
  if (method === 'INSURANCE')
    throw badInput(
      'NOT_A_REFUND_METHOD',
      "Only an insurer's money can go back as INSURANCE.",
      'method',
    );
  if (before.status === 'PENDING' || before.status === 'FAILED') {
    throw conflict(
      'PAYMENT_NOT_CLEARED',
      `${before.number} is ${before.status}, and only money that has cleared can be refunded.`,
      'paymentId',
    );
  }
  const left = before.amount - before.refunded;
  if (amount > left)
    throw badInput(
      'REFUND_TOO_LARGE',
      `Only ${formatMoney(left)} of ${before.number} is left to refund.`,
      'amount',
    );

  const payment = giveBack(account, { paymentId, amount, reason, method, isOffset: false });
  postTransfer(account, 'REFUND', payment, amount, {
    debit: 'DEPOSITS',
    // By another method it leaves our own till or bank, wherever the payment is held.
    credit: holderOf(method ? { ...payment, method, importedFor: null } : payment),
  });
}

/** Takes a payer's money off a patient's account. It stays in `DEPOSITS`, for the caller to place. */
export function offset(
  account: PatientAccount,
  paymentId: string,
  amount: Cents,
  reason: string,
): void {
  if (amount > 0) giveBack(account, { paymentId, amount, reason, method: null, isOffset: true });
}

/** Takes unallocated money first, then the newest allocation, whose amount is due again. */
function giveBack(
  account: PatientAccount,
  fields: Pick<Refund, 'paymentId' | 'amount' | 'reason' | 'method' | 'isOffset'>,
): Payment {
  const { paymentId, amount, method } = fields;
  const before = account.payment(paymentId);
  release(account, { paymentId }, amount - unallocatedOf(before));
  const after = { ...account.payment(paymentId), refunded: before.refunded + amount };
  const payment = account.savePayment(
    after.refunded === after.amount ? movePayment(after, 'REFUNDED') : after,
  );

  const { writes } = account;
  const { userId: refundedBy, name: refundedByName } = writes.cause.actor;
  writes.save(Refunds, {
    ...fields,
    id: newId(),
    bookedOn: account.postingDay,
    refundedAt: writes.now,
    refundedBy,
    refundedByName,
  });
  const [key, data] = eventOf(payment, amount);
  writes.emit('wardledger.payment.refunded', key, {
    ...data,
    ...(method && { refundMethod: method }),
  });
  return payment;
}
