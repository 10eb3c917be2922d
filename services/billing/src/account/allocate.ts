// Money moves between a payment and an invoice only here, so both sides and the journal agree.
import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { type Between, depositsFor, type Move, releasesFor } from '../rules/allocation.js';
import { balanceOf, requireStanding, withStatusOfItsMoney } from '../rules/invoice.js';
import { eventOf, unallocatedOf } from '../rules/payment.js';
import { Allocations } from '../tables/payments.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';

/** Without an amount, as much as both sides allow. */
export interface Share {
  invoiceId: string;
  amount?: Cents | null;
}

function move(account: PatientAccount, { paymentId, invoiceId, amount }: Move): void {
  if (amount === 0) return;
  const { writes } = account;
  const [before, invoice] = [account.payment(paymentId), account.invoice(invoiceId)];
  const payment = account.savePayment({ ...before, allocated: before.allocated + amount });
  const insurerPaid = invoice.insurerPaid + (payment.method === 'INSURANCE' ? amount : 0);
  account.saveInvoice(
    withStatusOfItsMoney({ ...invoice, paid: invoice.paid + amount, insurerPaid }),
  );

  const allocation = {
    id: newId(),
    paymentId,
    invoiceId,
    amount,
    allocatedAt: writes.now,
    allocatedByName: writes.cause.actor.name,
  };
  account.wallet.allocations.push(writes.save(Allocations, allocation));
  postTransfer(account, 'ALLOCATION', payment, amount, { debit: 'DEPOSITS', credit: 'RECEIVABLE' });
  const [key, data] = eventOf(payment, amount);
  writes.emit('wardledger.payment.allocated', key, { ...data, invoiceId });
}

export function allocate(
  account: PatientAccount,
  paymentId: string,
  { invoiceId, amount }: Share,
): void {
  const invoice = account.invoices.find(({ id }) => id === invoiceId);
  if (!invoice) throw badInput('WRONG_PATIENT', "That invoice is another patient's.", 'invoiceId');
  requireStanding(invoice);
  const most = Math.max(0, Math.min(balanceOf(invoice), unallocatedOf(account.payment(paymentId))));
  if ((amount ?? 0) > most) {
    throw badInput(
      'ALLOCATION_TOO_LARGE',
      `At most ${formatMoney(most)} of the payment can go to ${invoice.number}.`,
      'amount',
    );
  }
  move(account, { paymentId, invoiceId, amount: amount ?? most });
}

/** At issue, puts the patient's deposits against the invoice. */
export function applyDeposits(account: PatientAccount, invoiceId: string): void {
  for (const it of depositsFor(account.invoice(invoiceId), account.wallet.payments))
    move(account, it);
}

/** Takes back up to this much, newest first. It is due again, and a deposit again. */
export function release(account: PatientAccount, between: Between, amount: Cents): void {
  for (const it of releasesFor(account.wallet.allocations, between, amount)) move(account, it);
}

/** After a credit or a change of cover, gives back what is held beyond what is now owed. */
export function returnExcess(account: PatientAccount, invoiceId: string): void {
  release(account, { invoiceId }, -balanceOf(account.invoice(invoiceId)));
}
