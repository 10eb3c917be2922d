// The 10% limit: how much the desk may take off a bill without a manager.
import { type Cents, exceeds, percentOf, sumOf, times } from '@wardledger/platform/money';
import type { Discount } from '../tables/terms.js';
import { type Bill, unbilled } from './bill.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { singleInvoice } from './single-invoice.js';
import { draftDiscounts } from './terms.js';

/** In percent of the amount after the tariff. */
const DESK_LIMIT = '10';

/** What a manual price takes off the price that the line would have had. */
export function loweredBy({ charge, quantity, total }: NetCharge): Cents {
  return charge.priceSource === 'MANUAL'
    ? Math.max(0, times(charge.regularPrice, quantity) - total)
    : 0;
}

/**
 * Whether these discounts and the lowered prices together pass the limit. It is measured over the
 * whole account, so that several invoices cannot each take 10% of it.
 */
export function passesDeskLimit(bill: Bill, discounts: readonly Discount[]): boolean {
  const charges = netCharges(bill.charges);
  const { conceded, discountable } = singleInvoice(bill, charges, discounts);
  const lowered = sumOf(charges, loweredBy);
  return conceded + lowered > percentOf(discountable + lowered, DESK_LIMIT);
}

/** Whether the running draft waits for a manager to agree to what the desk has taken off. */
export function needsManager(bill: Bill): boolean {
  if (bill.terms.isReviewed) return false;
  const [own, charges] = [draftDiscounts(bill), unbilled(bill)];
  if (own.length === 0 && !charges.some(loweredBy)) return false;
  // However small this draft is, its percent will reach every later charge.
  const hasHighPercent = own.some(({ percent }) => exceeds(percent ?? '0', DESK_LIMIT));
  return (
    (hasHighPercent && charges.some(({ total }) => total > 0)) ||
    passesDeskLimit(bill, bill.terms.discounts)
  );
}
