// The 10% limit: how much the desk may take off a bill without a manager.
import { forbidden } from '@wardledger/platform/errors';
import { type Cents, exceeds, percentOf, sumOf, times } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Discount } from '../tables/terms.js';
import type { Authority } from './authority.js';
import { type Bill, unbilled } from './bill.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { singleInvoice } from './single-invoice.js';
import { sourceKey } from './sources.js';
import { amountLeft, draftDiscounts, draftLineage, firstInvoiceIds } from './terms.js';

/** In percent of the amount after the tariff. */
export const DESK_LIMIT = '10';

/** What a manual price takes off the price that the line would have had. */
export function loweredBy({ charge, quantity, total }: NetCharge): Cents {
  return charge.priceSource === 'MANUAL'
    ? Math.max(0, times(charge.regularPrice, quantity) - total)
    : 0;
}

/**
 * Whether these discounts and the lowered prices together pass the limit on these charges. A fixed
 * discount counts in full, since what is not used of it waits for later charges.
 */
function passesDeskLimit(
  bill: Bill,
  charges: readonly NetCharge[],
  discounts: readonly Discount[],
): boolean {
  const { conceded, discountable } = singleInvoice(bill, charges, discounts);
  const lowered = sumOf(charges, loweredBy);
  const given = Math.max(conceded, sumOf(discounts, amountLeft));
  return given + lowered > percentOf(discountable + lowered, DESK_LIMIT);
}

/** Whether the running draft waits for a manager to agree to what the desk has taken off. */
export function needsManager(bill: Bill): boolean {
  if (bill.terms.isReviewed) return false;
  const [own, charges] = [draftDiscounts(bill), unbilled(bill)];
  if (own.length === 0 && !charges.some(loweredBy)) return false;
  const all = netCharges(bill.charges);
  // Only a discharge issues an empty bill. Until then there is nothing for a manager to look at.
  if (all.length === 0 && (bill.isRunning || bill.row.admissionId === null)) return false;
  return (
    // However small this draft is, its percent will reach every later charge.
    own.some(({ percent }) => exceeds(percent ?? '0', DESK_LIMIT)) ||
    // Over the whole account, so that several invoices cannot each take 10% of it.
    passesDeskLimit(bill, all, bill.terms.discounts) ||
    // Release 0.1.0 measured each draft alone, and one that it held must not be issued by itself.
    (bill.row.baseline.length > 0 && passesDeskLimit(bill, charges, own))
  );
}

/** A tariff or a package brings issued lines back to the draft. Removing one there is a credit, which takes a manager. */
export function requireMayRemoveRepriced(
  bill: Bill,
  charge: Charge,
  { isManager }: Authority,
): void {
  const [invoiceIds, lineage] = [firstInvoiceIds(bill), draftLineage(bill)];
  const wasIssued = bill.charges.some((it) => {
    const invoiceId = it.id !== charge.id && invoiceIds.get(it.id);
    return invoiceId && !lineage.includes(invoiceId) && sourceKey(it) === sourceKey(charge);
  });
  if (isManager || !wasIssued) return;
  throw forbidden(
    'MANAGER_NEEDED',
    'Only a billing manager can remove a charge that an issued invoice has already billed.',
  );
}
