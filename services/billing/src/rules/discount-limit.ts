// The 10% limit: how much the desk may take off a bill without a manager.
import { type Cents, percentOf, sumOf, times } from '@wardledger/platform/money';
import { type Billable, discountable } from './lines.js';

/** What staff may take off without a manager, in percent. */
const DESK_LIMIT = '10';

/** What a manual price takes off the price that the line would have had. */
export function reductionOf({ charge, quantity, total }: Billable): Cents {
  return charge.priceSource === 'MANUAL'
    ? Math.max(0, times(charge.regularPrice, quantity) - total)
    : 0;
}

/** Whether the discount and the lowered prices together pass the limit. */
export function needsManager(items: readonly Billable[], discount: Cents): boolean {
  const reductions = sumOf(items, reductionOf);
  return discount + reductions > percentOf(discountable(items) + reductions, DESK_LIMIT);
}
