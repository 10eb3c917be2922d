// Money moves between a payment and an invoice only here, so both sides and the journal agree.
import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import {
  type Between,
  depositsFor,
  heldAllocations,
  type Move,
  releasesFor,
  roomFor,
  settlementsFor,
  writeOffPaidBy,
} from '../rules/allocation.js';
import { claimGroupOf } from '../rules/claim-groups.js';
import { isStanding, requireStanding, withStatusOfItsMoney } from '../rules/invoice.js';
import { excessOn, type Party, partyOf, withMore } from '../rules/parties.js';
import { eventOf } from '../rules/payment.js';
import { Allocations, type Payment } from '../tables/payments.js';
import { postTransfer } from './journal.js';
import type { PatientAccount } from './patient-account.js';
import { takeBackWriteOff } from './write-offs.js';

/** Without an amount, as much as the payment and its party's share allow. */
export interface Target {
  invoiceId: string;
  amount?: Cents | null;
}

function move(account: PatientAccount, { paymentId, invoiceId, amount }: Move): void {
  if (amount === 0) return;
  const { writes } = account;
  const before = account.payment(paymentId);
  const party = partyOf(before, account.invoice(invoiceId));
  const recovered = writeOffPaidBy(before, account.invoice(invoiceId), amount);
  takeBackWriteOff(account, { invoiceId, party }, 'PAID', recovered);

  const invoice = account.invoice(invoiceId);
  const payerId = before.payerId ?? party;
  const payment = account.savePayment({ ...before, payerId, allocated: before.allocated + amount });
  account.saveInvoice(withStatusOfItsMoney(withMore(invoice, party, 'paid', amount)));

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

  if (amount < 0 && party === null)
    takeBackWriteOff(account, { invoiceId, party }, 'WITHDRAWN', invoice.smallBalance);
}

export function allocate(
  account: PatientAccount,
  paymentId: string,
  { invoiceId, amount }: Target,
): void {
  const invoice = account.invoices.find(({ id }) => id === invoiceId);
  if (!invoice) throw badInput('WRONG_PATIENT', "That invoice is another patient's.", 'invoiceId');
  requireStanding(invoice);
  const most = roomFor(account.payment(paymentId), invoice);
  if ((amount ?? 0) > most) {
    throw badInput(
      'ALLOCATION_TOO_LARGE',
      `At most ${formatMoney(most)} of the payment can go to ${invoice.number}. Each party pays only its own share.`,
      'amount',
    );
  }
  move(account, { paymentId, invoiceId, amount: amount ?? most });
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

/** Puts deposits against an invoice: everyone's at issue, and later those of the parties whose shares have grown. */
export function applyDeposits(
  account: PatientAccount,
  invoiceId: string,
  parties?: readonly Party[],
): void {
  const { wallet } = account;
  const invoice = account.invoice(invoiceId);
  const documents = account.invoices.filter(({ accountId }) => accountId === invoice.accountId);
  const claimed = new Set(claimGroupOf(documents, invoiceId).map(({ id }) => id));
  const wasPaidFor = ({ id, admissionId, namedInvoiceIds }: Payment): boolean =>
    admissionId === invoice.accountId ||
    (namedInvoiceIds ?? []).some((named) => claimed.has(named)) ||
    wallet.allocations.some((it) => it.paymentId === id && claimed.has(it.invoiceId));
  const payments = wallet.payments.filter((it) => parties?.includes(it.payerId) ?? true);
  for (const it of depositsFor(invoice, payments, wasPaidFor)) move(account, it);
}

/** Takes back up to this much, newest first. It is due again, and a deposit again. */
export function release(account: PatientAccount, between: Between, amount: Cents): void {
  for (const it of releasesFor(account.wallet.allocations, between, amount)) move(account, it);
}

/** After a credit or a change of share, gives each party back what it has put in beyond its share. */
export function returnExcess(account: PatientAccount, invoiceId: string): void {
  const invoice = account.invoice(invoiceId);
  for (const { party, writeOff, money } of excessOn(invoice)) {
    takeBackWriteOff(account, { invoiceId, party }, 'CREDITED', writeOff);
    const theirs = account.wallet.allocations.filter(
      ({ paymentId }) => partyOf(account.payment(paymentId), invoice) === party,
    );
    for (const it of releasesFor(theirs, { invoiceId }, money)) move(account, it);
  }
}

/** Without an amount, all that the payment has on the invoice. */
export function unallocate(
  account: PatientAccount,
  paymentId: string,
  { invoiceId, amount }: Target,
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
