// Which money goes to which invoice, and which comes back.
import type { Cents } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { Allocation, Payment } from '../tables/payments.js';
import { patientDue } from './insurer-cover.js';
import { dueFrom, partyOf, shareOfParty, withMore } from './parties.js';
import { unallocatedOf } from './payment.js';

/** Money to put against an invoice, or with a negative amount, to take off it. */
export type Move = Pick<Allocation, 'paymentId' | 'invoiceId' | 'amount'>;

/** The allocations of one payment, of one invoice, or of both. */
export type Between = Partial<Omit<Move, 'amount'>>;

/** What is open of the share that a payment goes to, and what is written off it. */
function shareFor(payment: Payment, invoice: Invoice): Record<'open' | 'writtenOff', Cents> {
  const party = partyOf(payment, invoice);
  return {
    open: Math.max(0, dueFrom(party, invoice)),
    writtenOff: shareOfParty(invoice, party)?.writtenOff ?? 0,
  };
}

/** The most that can go to an invoice that a person names. Each party pays only its own share. */
export function roomFor(payment: Payment, invoice: Invoice): Cents {
  const { open, writtenOff } = shareFor(payment, invoice);
  return Math.min(unallocatedOf(payment), open + writtenOff);
}

/** Money first takes what is open, and only then takes a write-off back. */
export function writeOffPaidBy(payment: Payment, invoice: Invoice, amount: Cents): Cents {
  const { open, writtenOff } = shareFor(payment, invoice);
  return Math.min(writtenOff, Math.max(0, amount - open));
}

/**
 * What an invoice takes by itself: first what was kept for its account, then any free deposit,
 * oldest first. A payer's money goes only to its own share, of the stay or the payer claim that it
 * was paid for.
 */
export function depositsFor(
  invoice: Invoice,
  payments: readonly Payment[],
  wasPaidFor: (payment: Payment) => boolean,
): Move[] {
  const isKept = ({ keptFor }: Payment): boolean => keptFor.includes(invoice.accountId);
  const isUsable = (payment: Payment): boolean => {
    if (payment.payerId === null) return isKept(payment) || payment.keptFor.length === 0;
    if (invoice.shares.length === 0) return isKept(payment);
    return partyOf(payment, invoice) !== null && wasPaidFor(payment);
  };
  const usable = payments.filter((it) => unallocatedOf(it) > 0 && isUsable(it));
  let after = invoice;
  return [...usable.filter(isKept), ...usable.filter((it) => !isKept(it))].flatMap((payment) => {
    const amount = Math.min(shareFor(payment, after).open, unallocatedOf(payment));
    if (amount <= 0) return [];
    after = withMore(after, partyOf(payment, after), 'paid', amount);
    return { paymentId: payment.id, invoiceId: invoice.id, amount };
  });
}

/** Money that names a stay pays what is open on each of its invoices, oldest first, and then their write-offs. */
export function settlementsFor(payment: Payment, invoices: readonly Invoice[]): Move[] {
  let rest = unallocatedOf(payment);
  const take = ({ id: invoiceId }: Invoice, room: Cents): Move[] => {
    const amount = Math.min(rest, room);
    if (amount <= 0) return [];
    rest -= amount;
    return [{ paymentId: payment.id, invoiceId, amount }];
  };
  // A payer's money does not stray to the patient's share of an invoice that other payers cover.
  const own = invoices.filter(
    (it) => payment.payerId === null || it.shares.length === 0 || partyOf(payment, it) !== null,
  );
  return [
    ...own.flatMap((invoice) => take(invoice, shareFor(payment, invoice).open)),
    ...own.flatMap((invoice) => take(invoice, shareFor(payment, invoice).writtenOff)),
  ];
}

/** What the patient still owes once all of a cash payment is used, if that is below the limit. */
export function smallBalanceLeft(payment: Payment, invoice: Invoice, limit: Cents | null): Cents {
  const due = patientDue(invoice);
  const hasRunOut =
    payment.method === 'CASH' && payment.payerId === null && unallocatedOf(payment) === 0;
  return hasRunOut && due > 0 && due < (limit ?? 0) ? due : 0;
}

/** The allocations that have not been taken back, newest first. */
export function heldAllocations(allocations: readonly Move[], between: Between): Move[] {
  const own = allocations.filter(
    ({ paymentId, invoiceId }) =>
      (between.paymentId ?? paymentId) === paymentId &&
      (between.invoiceId ?? invoiceId) === invoiceId,
  );
  const takenBack = new Map<string, Cents>();
  return own.toReversed().flatMap(({ paymentId, invoiceId, amount: moved }) => {
    const pair = `${paymentId}/${invoiceId}`;
    const amount = moved - (takenBack.get(pair) ?? 0);
    takenBack.set(pair, Math.max(0, -amount));
    return amount > 0 ? { paymentId, invoiceId, amount } : [];
  });
}

/** The moves that take back up to this much, newest allocation first. */
export function releasesFor(allocations: readonly Move[], between: Between, amount: Cents): Move[] {
  let rest = amount;
  return heldAllocations(allocations, between).flatMap((held) => {
    const part = Math.min(rest, held.amount);
    rest -= part;
    return part > 0 ? { ...held, amount: -part } : [];
  });
}
