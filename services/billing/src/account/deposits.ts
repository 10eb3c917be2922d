// Deposits that are kept for one account, so that no other account's invoice takes them.
import { heldAllocations } from '../rules/allocation.js';
import { waitsForInvoice } from '../rules/deposits.js';
import type { Payment } from '../tables/payments.js';
import { type Account, StayAccount } from './account.js';

function keep(account: Account, payment: Payment): void {
  if (!payment.keptFor.includes(account.row.id))
    account.savePayment({ ...payment, keptFor: [...payment.keptFor, account.row.id] });
}

function free(account: Account, payment: Payment): void {
  if (payment.keptFor.includes(account.row.id)) {
    const keptFor = payment.keptFor.filter((id) => id !== account.row.id);
    account.savePayment({ ...payment, keptFor });
  }
}

/** Just before a rebill credits the invoice, so that its payments wait for the new one. */
export function keepPaymentsOf(account: Account, invoiceId: string): void {
  for (const { paymentId } of heldAllocations(account.wallet.allocations, { invoiceId }))
    keep(account, account.payment(paymentId));
}

/** After each revision. Money that names a stay is kept again when the stay reopens. */
export function updateKeptDeposits(account: Account): void {
  const stay = account instanceof StayAccount ? account.stay : undefined;
  const isWaiting = waitsForInvoice(stay, account.invoices);
  for (const payment of account.wallet.payments) {
    if (!isWaiting) free(account, payment);
    else if (payment.admissionId === account.row.id) keep(account, payment);
  }
}

/** For good: the admission was cancelled, or the stay is another patient's. */
export function stopKeeping(account: Account): void {
  for (const payment of account.wallet.payments) {
    const isNamed = payment.admissionId === account.row.id;
    free(account, isNamed ? account.savePayment({ ...payment, admissionId: null }) : payment);
  }
}
