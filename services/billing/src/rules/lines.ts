// The arithmetic of a document. Each amount is rounded once for each line, and totals are sums.
import {
  type Cents,
  type Decimal,
  negated,
  percentOf,
  shareOf,
  spread,
  sumOf,
} from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Amounts, DiscountTerms, DraftLine, Line } from '../tables/invoices.js';

export interface Billable {
  charge: Pick<Charge, 'id' | 'priceSource' | 'regularPrice' | 'tariffPercent' | 'taxRate'>;
  quantity: Decimal;
  total: Cents;
}

function afterTariff({ charge, total }: Billable): Cents {
  return total - percentOf(total, charge.tariffPercent);
}

export function discountable(items: readonly Billable[]): Cents {
  return Math.max(0, sumOf(items, afterTariff));
}

export function discountOn(items: readonly Billable[], terms: DiscountTerms | null): Cents {
  const whole = discountable(items);
  return terms?.percent ? percentOf(whole, terms.percent) : Math.min(terms?.amount ?? 0, whole);
}

/** The discount is spread by largest remainder, and tax is on what is left. */
export function linesFor(
  items: readonly Billable[],
  invoiceDiscount: Cents,
  taxEnabled: boolean,
): DraftLine[] {
  const shares = spread(
    invoiceDiscount,
    items.map((item) => Math.max(0, afterTariff(item))),
  );
  return items.map((item, index) => {
    const { charge, quantity, total: subtotal } = item;
    const net = afterTariff(item) - (shares[index] ?? 0);
    const tax = taxEnabled ? percentOf(net, charge.taxRate) : 0;
    return {
      chargeId: charge.id,
      creditsLineId: null,
      quantity,
      subtotal,
      discount: subtotal - net,
      tax,
      total: net + tax,
    };
  });
}

/**
 * Takes back some of what is `left` of an issued line, with its share of the line's discount and
 * tax, whatever prices and tax have done since. The last unit takes the remainder.
 */
export function creditFor(
  line: Line,
  left: DraftLine,
  quantity: Decimal,
  subtotal: Cents,
): DraftLine {
  const share = (part: 'discount' | 'tax'): Cents =>
    quantity === left.quantity
      ? left[part]
      : Math.min(left[part], shareOf(line[part], quantity, line.quantity));
  const [discount, tax] = [share('discount'), share('tax')];
  return {
    chargeId: line.chargeId,
    creditsLineId: line.id,
    quantity: negated(quantity),
    subtotal: 0 - subtotal,
    discount: 0 - discount,
    tax: 0 - tax,
    total: discount - subtotal - tax,
  };
}

export function totalsOf(lines: readonly Amounts[]): Amounts {
  const sum = (part: keyof Amounts): Cents => sumOf(lines, (line) => line[part]);
  return {
    subtotal: sum('subtotal'),
    discount: sum('discount'),
    tax: sum('tax'),
    total: sum('total'),
  };
}

/** What a line comes to after its tariff and tax, on a bill with no other terms. */
export function plainAmounts(subtotal: Cents, tariffPercent: Decimal, taxRate: Decimal): Amounts {
  return taxedAmounts(subtotal, percentOf(subtotal, tariffPercent), taxRate);
}

/** Tax is on what the discount leaves. */
export function taxedAmounts(subtotal: Cents, discount: Cents, taxRate: Decimal): Amounts {
  const tax = percentOf(subtotal - discount, taxRate);
  return { subtotal, discount, tax, total: subtotal - discount + tax };
}
