// The arithmetic of a document. Each amount is rounded once for each line, and totals are sums.
import {
  type Cents,
  type Decimal,
  percentOf,
  plus,
  shareOf,
  sumOf,
} from '@wardledger/platform/money';
import type { Amounts } from '../tables/invoices.js';

/** Tax is on what the discount leaves. */
export function taxedAmounts(subtotal: Cents, discount: Cents, taxRate: Decimal): Amounts {
  return amountsFrom(subtotal, discount, percentOf(subtotal - discount, taxRate));
}

export function amountsFrom(subtotal: Cents, discount: Cents, tax: Cents): Amounts {
  return { subtotal, discount, tax, total: subtotal - discount + tax };
}

/** What a line comes to after its tariff and tax, on a bill with no other terms. */
export function plainAmounts(subtotal: Cents, tariffPercent: Decimal, taxRate: Decimal): Amounts {
  return taxedAmounts(subtotal, percentOf(subtotal, tariffPercent), taxRate);
}

export function totalsOf(lines: readonly Amounts[]): Amounts {
  const sum = (part: keyof Amounts): Cents => sumOf(lines, (line) => line[part]);
  return amountsFrom(sum('subtotal'), sum('discount'), sum('tax'));
}

export function quantityOf(lines: readonly { quantity: Decimal }[]): Decimal {
  return lines.reduce((sum, { quantity }) => plus(sum, quantity), '0');
}

/** After discount and before tax. */
export function netOf({ subtotal, discount }: Amounts): Cents {
  return subtotal - discount;
}

export function isNothing({ subtotal, discount, tax }: Amounts): boolean {
  return subtotal === 0 && discount === 0 && tax === 0;
}

export function less(left: Amounts, right: Amounts): Amounts {
  return amountsFrom(
    left.subtotal - right.subtotal,
    left.discount - right.discount,
    left.tax - right.tax,
  );
}

export function opposite(amounts: Amounts): Amounts {
  return less(totalsOf([]), amounts);
}

/** `amount` times `part` over `whole`, for amounts of either sign. */
export function proportion(amount: Cents, part: Cents, whole: Cents): Cents {
  return shareOf(amount, String(whole < 0 ? -part : part), String(Math.abs(whole)));
}

/** Another subtotal, at the same rates of discount and tax. */
export function atRatesOf(model: Amounts, subtotal: Cents): Amounts {
  const scale = (amount: Cents): Cents => proportion(amount, subtotal, model.subtotal);
  return amountsFrom(subtotal, scale(model.discount), scale(model.tax));
}
