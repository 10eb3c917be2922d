import { newId } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { PaymentMethod } from '@wardledger/schema/events';
import { eventOf, holderOf, movePayment, unallocatedOf } from '../rules/payment.js';
import { Refunds } from '../tables/payments.js';
import { release } from './allocate.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';

/** Takes unallocated money first, then the newest allocation, whose amount is due again. */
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

  release(account, { paymentId }, amount - unallocatedOf(before));
  const after = { ...account.payment(paymentId), refunded: before.refunded + amount };
  const payment = account.savePayment(amount === left ? movePayment(after, 'REFUNDED') : after);

  const { writes } = account;
  const { userId: refundedBy, name: refundedByName } = writes.cause.actor;
  writes.save(Refunds, {
    id: newId(),
    paymentId,
    amount,
    reason,
    method,
    bookedOn: account.postingDay,
    refundedAt: writes.now,
    refundedBy,
    refundedByName,
  });
  postTransfer(account, 'REFUND', payment, amount, {
    debit: 'DEPOSITS',
    // By another method it leaves our own till or bank, wherever the payment is held.
    credit: holderOf(method ? { ...payment, method, importedFor: null } : payment),
  });
  const [key, data] = eventOf(payment, amount);
  writes.emit('wardledger.payment.refunded', key, {
    ...data,
    ...(method && { refundMethod: method }),
  });
}
