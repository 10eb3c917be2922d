// Money moves between a payment and an invoice only here, so both sides and the journal agree.
import { groupBy } from '@wardledger/platform/collections';
import { newId } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import type { Books } from '../accounts/books.js';
import { postTransfer } from '../books/journal.js';
import {
  balanceOf,
  patientDue,
  requireStanding,
  withStatusOfItsMoney,
} from '../invoices/invoice.js';
import { type Allocation, Allocations } from './entities.js';
import { eventOf, unallocatedOf } from './payment.js';

type Held = Pick<Allocation, 'paymentId' | 'invoiceId' | 'amount'>;
type Between = Partial<Omit<Held, 'amount'>>;

/** Without an amount, as much as both sides allow. */
export interface Share {
  invoiceId: string;
  amount?: Cents | null;
}

function move(books: Books, { paymentId, invoiceId, amount }: Held): void {
  if (amount === 0) return;
  const { writes } = books;
  const [before, invoice] = [books.payment(paymentId), books.invoice(invoiceId)];
  const payment = books.savePayment({ ...before, allocated: before.allocated + amount });
  const insurerPaid = invoice.insurerPaid + (payment.method === 'INSURANCE' ? amount : 0);
  books.saveInvoice(withStatusOfItsMoney({ ...invoice, paid: invoice.paid + amount, insurerPaid }));

  const allocation = {
    id: newId(),
    paymentId,
    invoiceId,
    amount,
    allocatedAt: writes.now,
    allocatedByName: writes.cause.actor.name,
  };
  books.wallet.allocations.push(writes.save(Allocations, allocation));
  postTransfer(books, 'ALLOCATION', payment, amount, { debit: 'DEPOSITS', credit: 'RECEIVABLE' });
  const [key, data] = eventOf(payment, amount);
  writes.emit('wardledger.payment.allocated', key, { ...data, invoiceId });
}

export function allocate(books: Books, paymentId: string, { invoiceId, amount }: Share): void {
  const invoice = books.invoices.find(({ id }) => id === invoiceId);
  if (!invoice) throw badInput('WRONG_PATIENT', "That invoice is another patient's.", 'invoiceId');
  requireStanding(invoice);
  const most = Math.max(0, Math.min(balanceOf(invoice), unallocatedOf(books.payment(paymentId))));
  if ((amount ?? 0) > most) {
    throw badInput(
      'ALLOCATION_TOO_LARGE',
      `At most ${formatMoney(most)} of the payment can go to ${invoice.number}.`,
      'amount',
    );
  }
  move(books, { paymentId, invoiceId, amount: amount ?? most });
}

/** At issue: first what was kept for the stay, then any other deposit, oldest first. */
export function applyDeposits(books: Books, invoiceId: string): void {
  const { admissionId } = books.invoice(invoiceId);
  const keptFor = groupBy(books.wallet.payments, (payment) => payment.admissionId);
  for (const payment of [...new Set([admissionId, null])].flatMap(
    (stay) => keptFor.get(stay) ?? [],
  )) {
    // The patient's own money does not pay what an insurer has agreed to.
    const due = (payment.method === 'INSURANCE' ? balanceOf : patientDue)(books.invoice(invoiceId));
    move(books, {
      paymentId: payment.id,
      invoiceId,
      amount: Math.max(0, Math.min(due, unallocatedOf(payment))),
    });
  }
}

/** The allocations that have not been taken back, newest first. */
export function heldAllocations({ wallet }: Books, { paymentId, invoiceId }: Between): Held[] {
  const own = wallet.allocations.filter(
    (it) =>
      (paymentId ?? it.paymentId) === it.paymentId && (invoiceId ?? it.invoiceId) === it.invoiceId,
  );
  const takenBack = new Map<string, Cents>();
  return own.toReversed().flatMap((allocation) => {
    const pair = `${allocation.paymentId}/${allocation.invoiceId}`;
    const amount = allocation.amount - (takenBack.get(pair) ?? 0);
    takenBack.set(pair, Math.max(0, -amount));
    return amount > 0 ? { ...allocation, amount } : [];
  });
}

/** Takes back up to this much, newest first. It is due again, and a deposit again. */
export function release(books: Books, between: Between, amount: Cents): void {
  const held = heldAllocations(books, between);
  let rest = Math.min(
    amount,
    sumOf(held, (it) => it.amount),
  );
  for (const allocation of held) {
    const part = Math.min(rest, allocation.amount);
    if (part > 0) move(books, { ...allocation, amount: -part });
    rest -= part;
  }
}
