import {
  type Decimal,
  DECIMAL_PLACES,
  decimalOf,
  decimalUnits,
  readFixed,
  writeFixed,
} from './decimal.js';

/** A whole number of cents. Products go through BigInt, so no amount ever passes through a float. */
export type Cents = number;

/** The largest amount that `numeric(12,2)` holds. */
export const MAX_CENTS: Cents = 999_999_999_999;

const ONE = 10n ** BigInt(DECIMAL_PLACES);

/** Reads an amount that this product wrote. What people send goes through `input.money`. */
export function parseMoney(text: string): Cents {
  const cents = readFixed(text, 2);
  if (cents === null) throw new RangeError('Not an amount with at most two decimals');
  return Number(cents);
}

export function formatMoney(cents: Cents): string {
  return writeFixed(BigInt(cents), 2);
}

/** Divides by a positive divisor, rounding half away from zero. */
function divide(dividend: bigint, divisor: bigint): Cents {
  const half = dividend < 0n ? -divisor : divisor;
  return Number((2n * dividend + half) / (2n * divisor));
}

export function times(price: Cents, quantity: Decimal): Cents {
  return divide(BigInt(price) * decimalUnits(quantity), ONE);
}

export function percentOf(amount: Cents, percent: Decimal): Cents {
  if (percent === '0') return 0;
  return divide(BigInt(amount) * decimalUnits(percent), 100n * ONE);
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item) => Cents): Cents {
  return items.reduce((total, item) => total + amountOf(item), 0);
}

// ISO 4217's exceptions. Intl is no guide here: it reports how amounts are usually shown, which
// for a dozen two-decimal currencies is without their cents.
const NOT_TWO_DECIMALS = new Set(
  `BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF XDR XSU
   BHD IQD JOD KWD LYD OMR TND CLF UYW`.split(/\s+/),
);

export function isTwoDecimalCurrency(code: string): boolean {
  return Intl.supportedValuesOf('currency').includes(code) && !NOT_TWO_DECIMALS.has(code);
}

/** The part of an amount that goes with `part` out of `whole` units. */
export function shareOf(amount: Cents, part: Decimal, whole: Decimal): Cents {
  return divide(BigInt(amount) * decimalUnits(part), decimalUnits(whole));
}

/** How many times `whole` goes into `part`, cut to four places. */
export function ratioOf(part: Cents, whole: Cents): Decimal {
  return decimalOf((BigInt(part) * ONE) / BigInt(whole));
}

/** Spreads an amount by weight so that the parts add up: spare cents go to the largest remainders. */
export function spread(amount: Cents, weights: readonly number[]): Cents[] {
  if (amount < 0) return spread(-amount, weights).map((part) => 0 - part);
  const whole = BigInt(sumOf(weights, (weight) => weight));
  if (amount === 0 || whole === 0n) return weights.map(() => 0);
  const parts = weights.map((weight) => {
    const exact = BigInt(amount) * BigInt(weight);
    return { cents: Number(exact / whole), remainder: exact % whole };
  });
  const spare = amount - sumOf(parts, ({ cents }) => cents);
  for (const part of parts
    .toSorted((left, right) => Number(right.remainder - left.remainder))
    .slice(0, spare))
    part.cents += 1;
  return parts.map(({ cents }) => cents);
}

/** For people to read: "₹13,217.50", or with no currency, "13,217.50". */
export function displayMoney(cents: Cents, currency?: string, locale = 'en'): string {
  const digits = { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  const format = new Intl.NumberFormat(
    locale,
    currency ? { style: 'currency', currency, ...digits } : digits,
  );
  return format.format(formatMoney(cents) as `${number}`);
}
