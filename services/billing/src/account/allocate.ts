// Money moves between a payment and an invoice only here, so both sides and the journal agree.
import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import {
  type Between,
  depositsFor,
  excessOn,
  heldAllocations,
  type Move,
  releasesFor,
  roomFor,
  settlementsFor,
  writeOffPaidBy,
} from '../rules/allocation.js';
import { isStanding, requireStanding, withStatusOfItsMoney } from '../rules/invoice.js';
import { eventOf, isInsurers } from '../rules/payment.js';
import { Allocations } from '../tables/payments.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';
import { takeBackWriteOff } from './write-offs.js';

/** Without an amount, as much as both sides allow, and of a patient's money only the patient's part. */
export interface Share {
  invoiceId: string;
  amount?: Cents | null;
}

function move(account: PatientAccount, { paymentId, invoiceId, amount }: Move): void {
  if (amount === 0) return;
  const { writes } = account;
  const before = account.payment(paymentId);
  const recovered = writeOffPaidBy(before, account.invoice(invoiceId), amount);
  takeBackWriteOff(account, invoiceId, 'PAID', recovered);

  const invoice = account.invoice(invoiceId);
  const payment = account.savePayment({ ...before, allocated: before.allocated + amount });
  const insurerPaid = invoice.insurerPaid + (isInsurers(payment) ? amount : 0);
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

  if (amount < 0 && !isInsurers(payment))
    takeBackWriteOff(account, invoiceId, 'WITHDRAWN', invoice.smallBalance);
}

export function allocate(
  account: PatientAccount,
  paymentId: string,
  { invoiceId, amount }: Share,
): void {
  const invoice = account.invoices.find(({ id }) => id === invoiceId);
  if (!invoice) throw badInput('WRONG_PATIENT', "That invoice is another patient's.", 'invoiceId');
  requireStanding(invoice);
  const { unstated, most } = roomFor(account.payment(paymentId), invoice);
  if ((amount ?? 0) > most) {
    throw badInput(
      'ALLOCATION_TOO_LARGE',
      `At most ${formatMoney(most)} of the payment can go to ${invoice.number}.`,
      'amount',
    );
  }
  move(account, { paymentId, invoiceId, amount: amount ?? unstated });
}

/** Puts a payment against the invoices of the stay that it names, apart from those that it names itself. */
export function settleStay(account: PatientAccount, paymentId: string): void {
  const payment = account.payment(paymentId);
  const invoices = account.invoices.filter(
    (it) =>
      it.accountId === payment.admissionId &&
      isStanding(it) &&
      !payment.namedInvoiceIds?.includes(it.id),
  );
  for (const it of settlementsFor(payment, invoices)) move(account, it);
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

/** After a credit or a change of share, gives each party back what it has put in beyond its part. */
export function returnExcess(account: PatientAccount, invoiceId: string): void {
  const excess = excessOn(account.invoice(invoiceId));
  takeBackWriteOff(account, invoiceId, 'CREDITED', excess.writeOff);
  for (const party of ['patient', 'insurer'] as const) {
    if (excess[party] === 0) continue;
    const theirs = account.wallet.allocations.filter(
      ({ paymentId }) => isInsurers(account.payment(paymentId)) === (party === 'insurer'),
    );
    for (const it of releasesFor(theirs, { invoiceId }, excess[party])) move(account, it);
  }
}

/** Without an amount, all that the payment has on the invoice. */
export function unallocate(
  account: PatientAccount,
  paymentId: string,
  { invoiceId, amount }: Share,
): void {
  const between = { paymentId, invoiceId };
  const held = sumOf(heldAllocations(account.wallet.allocations, between), (it) => it.amount);
  const { number } = account.payment(paymentId);
  if (held === 0)
    throw badInput('NOT_ALLOCATED', `Nothing of ${number} is on that invoice.`, 'invoiceId');
  if ((amount ?? 0) > held) {
    throw badInput(
      'ALLOCATION_TOO_LARGE',
      `Only ${formatMoney(held)} of ${number} is on that invoice.`,
      'amount',
    );
  }
  release(account, between, amount ?? held);
}
