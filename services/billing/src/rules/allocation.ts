// Which money goes to which invoice, and which comes back.
import { groupBy } from '@wardledger/platform/collections';
import type { Cents } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { Allocation, Payment } from '../tables/payments.js';
import { patientDue } from './insurer-cover.js';
import { balanceOf } from './invoice.js';
import { unallocatedOf } from './payment.js';

/** Money to put against an invoice, or with a negative amount, to take off it. */
export type Move = Pick<Allocation, 'paymentId' | 'invoiceId' | 'amount'>;

/** The allocations of one payment, of one invoice, or of both. */
export type Between = Partial<Omit<Move, 'amount'>>;

/** What an invoice takes at issue: first what was kept for its stay, then any other deposit, oldest first. */
export function depositsFor(invoice: Invoice, payments: readonly Payment[]): Move[] {
  const keptFor = groupBy(payments, ({ admissionId }) => admissionId);
  const usable = [...new Set([invoice.admissionId, null])].flatMap(
    (stay) => keptFor.get(stay) ?? [],
  );
  const after = { ...invoice };
  return usable.flatMap((payment) => {
    const isInsurers = payment.method === 'INSURANCE';
    // The patient's own money does not pay what an insurer has agreed to.
    const amount = Math.min(
      isInsurers ? balanceOf(after) : patientDue(after),
      unallocatedOf(payment),
    );
    if (amount <= 0) return [];
    after.paid += amount;
    if (isInsurers) after.insurerPaid += amount;
    return { paymentId: payment.id, invoiceId: invoice.id, amount };
  });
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
