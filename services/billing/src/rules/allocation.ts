// Which money goes to which invoice, and which comes back.
import type { Cents } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { Allocation, Payment } from '../tables/payments.js';
import { insurerDue, patientDue } from './insurer-cover.js';
import { balanceOf } from './invoice.js';
import { isInsurers, unallocatedOf } from './payment.js';

/** Money to put against an invoice, or with a negative amount, to take off it. */
export type Move = Pick<Allocation, 'paymentId' | 'invoiceId' | 'amount'>;

/** The allocations of one payment, of one invoice, or of both. */
export type Between = Partial<Omit<Move, 'amount'>>;

/** What an invoice takes of a payment that no person has put against it. Each party pays its own part. */
function openTo(payment: Payment, invoice: Invoice): Cents {
  if (!isInsurers(payment)) return patientDue(invoice);
  return invoice.insurerShare > 0 ? insurerDue(invoice) : balanceOf(invoice);
}

/** What is open to a payment that names the invoice. An insurer may pay more than its share. */
function openWhenNamed(payment: Payment, invoice: Invoice): Cents {
  return Math.max(0, isInsurers(payment) ? balanceOf(invoice) : patientDue(invoice));
}

/** What goes to a named invoice when no amount is stated, and the most that can be stated. */
export function roomFor(payment: Payment, invoice: Invoice): Record<'unstated' | 'most', Cents> {
  const upTo = (open: Cents): Cents => Math.min(unallocatedOf(payment), open + invoice.writtenOff);
  return {
    unstated: upTo(openWhenNamed(payment, invoice)),
    most: upTo(Math.max(0, balanceOf(invoice))),
  };
}

/** Money first takes what is open, and only then takes a write-off back. */
export function writeOffPaidBy(payment: Payment, invoice: Invoice, amount: Cents): Cents {
  return Math.min(invoice.writtenOff, Math.max(0, amount - openWhenNamed(payment, invoice)));
}

/** What an invoice takes at issue: first what was kept for its account, then any free deposit, oldest first. */
export function depositsFor(invoice: Invoice, payments: readonly Payment[]): Move[] {
  const usable = [
    ...payments.filter(({ keptFor }) => keptFor.includes(invoice.accountId)),
    ...payments.filter(({ keptFor }) => keptFor.length === 0),
  ];
  const after = { ...invoice };
  return usable.flatMap((payment) => {
    const amount = Math.min(openTo(payment, after), unallocatedOf(payment));
    if (amount <= 0) return [];
    after.paid += amount;
    if (isInsurers(payment)) after.insurerPaid += amount;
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
  // A write-off is of the patient's part.
  const recoverable = invoices.filter((it) => !isInsurers(payment) || it.insurerShare === 0);
  return [
    ...invoices.flatMap((invoice) => take(invoice, openTo(payment, invoice))),
    ...recoverable.flatMap((invoice) => take(invoice, invoice.writtenOff)),
  ];
}

/** What the patient still owes once all of a cash payment is used, if that is below the limit. */
export function smallBalanceLeft(payment: Payment, invoice: Invoice, limit: Cents | null): Cents {
  const due = patientDue(invoice);
  const hasRunOut = payment.method === 'CASH' && unallocatedOf(payment) === 0;
  return hasRunOut && due > 0 && due < (limit ?? 0) ? due : 0;
}

/** What an invoice holds beyond what is owed on it. The patient's write-off comes back before their money. */
export function excessOn(invoice: Invoice): Record<'writeOff' | 'patient' | 'insurer', Cents> {
  const { total, credited, paid, insurerPaid, insurerShare, writtenOff } = invoice;
  const net = Math.max(0, total - credited);
  const room = Math.max(0, net - Math.max(insurerShare, insurerPaid));
  const beyond = Math.max(0, paid - insurerPaid + writtenOff - room);
  const writeOff = Math.min(beyond, writtenOff);
  return { writeOff, patient: beyond - writeOff, insurer: Math.max(0, insurerPaid - net) };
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
