// The price at which a source is posted. Editing a price list never changes what a source costs, so
// one that was posted before is posted again at the price that it had.
import type { Cents, Decimal } from '@wardledger/platform/money';
import { addDays, dayIn } from '@wardledger/platform/time';
import type { Pricer } from '../pricing/pricer.js';
import type { Charge, Pricing } from '../tables/charges.js';
import type { DueCharge } from './expected-charges.js';
import { fullRate } from './sources.js';

export interface PostingPrice {
  listPrice: Cents | null;
  taxRate: Decimal;
  /** Of a unit that no package covers. Undefined while there is none. */
  pricing: Pricing | undefined;
}

/** A day that a mistyped date brought forward sets no price for the day when it really comes. */
export function wasPostedInTime({ date, postedAt }: Charge): boolean {
  return date <= addDays(dayIn(postedAt, 'UTC'), 1);
}

/** Of a source's earlier charges, those that were at the rate which it has now. */
export function atSameRate(item: DueCharge, earlier: readonly Charge[]): Charge[] {
  return earlier.filter(
    ({ rate, department }) =>
      fullRate(rate) === fullRate(item.rate) &&
      (!item.isPricedByDepartment || department === item.department),
  );
}

/**
 * The latest of the `precedents` gives the base price and the tax rate. It gives the tariff's price
 * too, unless the day now has another tariff, or the caller wants it priced `afresh`. A price that
 * a person set is no precedent.
 */
export function postingPrice(
  item: DueCharge,
  precedents: readonly Charge[],
  pricer: Pricer,
  afresh: boolean,
): PostingPrice {
  const listPrice =
    precedents.at(-1)?.listPrice ?? (item.listPrice === 'FREE' ? null : item.listPrice);
  const alike = precedents.filter(({ chargeCode }) => chargeCode === item.chargeCode);
  const fresh = pricer.price({ ...item, listPrice });
  const paid = alike.findLast(
    ({ packageId, priceSource, rate }) =>
      packageId === null && priceSource !== 'MANUAL' && rate === item.rate,
  );
  const isKept = paid && !afresh && item.manualPrice === null && paid.tariffId === fresh?.tariffId;
  return {
    listPrice,
    taxRate: alike.at(-1)?.taxRate ?? item.taxRate,
    pricing: isKept
      ? {
          ...fresh,
          unitPrice: paid.unitPrice,
          regularPrice: paid.regularPrice,
          tariffPercent: paid.tariffPercent,
        }
      : fresh,
  };
}
