// What one invoice would show if all that is known of an account had been known before its first
// was issued. Every document is a difference from this.
//
// A line goes through its terms in this order: the tariff's percent, adjustments, a percent
// discount, fixed discounts, allowances, tax.
import { groupBy, indexBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, percentOf, spread, sumOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Amounts } from '../tables/invoices.js';
import type { Discount } from '../tables/terms.js';
import { type Bill, invoiceIdsByCharge, isReduction } from './bill.js';
import { less, taxedAmounts, totalsOf } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';
import { required } from './records.js';
import { sourceKey } from './sources.js';
import { amountLeft, percentFinder } from './terms.js';

export interface SingleInvoice extends Amounts {
  /**
   * By charge. Care shows what it would cost with no adjustment or allowance, and each of those
   * shows the difference that it makes, as far as it can be used.
   */
  lines: Map<string, Amounts>;
  /** What each charge for care comes to in the end, with its part of the adjustments and allowances. */
  finalTotals: Map<string, Cents>;
  /** What there is to discount, after the tariff and adjustments. */
  discountable: Cents;
  /** What percent and fixed discounts take off that. */
  conceded: Cents;
}

interface Care {
  charge: Charge;
  subtotal: Cents;
  afterTariff: Cents;
  percent: Decimal;
  taxRate: Decimal;
  /** What adjustments have taken off it so far. */
  adjusted: Cents;
}

const total = (amounts: readonly Cents[]): Cents => sumOf(amounts, (it) => it);
const baseOf = ({ afterTariff, adjusted }: Care): Cents => afterTariff - adjusted;

export function singleInvoice(
  bill: Bill,
  charges: readonly NetCharge[] = netCharges(bill.charges),
  discounts: readonly Discount[] = bill.terms.discounts,
): SingleInvoice {
  const [percentFor, taxRateFor] = [percentFinder(bill, discounts), taxRateFinder(bill)];
  const care = charges
    .filter(({ charge }) => !isReduction(charge))
    .map(({ charge, total: subtotal }): Care => ({
      charge,
      subtotal,
      afterTariff: subtotal - percentOf(subtotal, charge.tariffPercent),
      percent: percentFor(charge.id),
      taxRate: taxRateFor(charge),
      adjusted: 0,
    }));
  const fixed = sumOf(discounts, amountLeft);

  const plain = priced(care, fixed, 0);
  const lines = new Map(care.map(({ charge }, index) => [charge.id, required(plain[index])]));
  let [final, allowed] = [plain, 0];
  for (const { charge, amount, isAllowance, sourceKey } of reductionsOf(bill, charges)) {
    if (isAllowance) allowed += amount;
    else adjust(care, amount, sourceKey);
    const next = priced(care, fixed, allowed);
    lines.set(charge.id, less(totalsOf(next), totalsOf(final)));
    final = next;
  }

  const totals = totalsOf(final);
  const finalTotals = new Map(
    care.map(({ charge }, index) => [charge.id, final[index]?.total ?? 0]),
  );
  const byTariff = sumOf(care, (it) => it.subtotal - it.afterTariff);
  return {
    ...totals,
    lines,
    finalTotals,
    discountable: sumOf(care, baseOf),
    conceded: totals.discount - byTariff,
  };
}

/** A line that is issued keeps its tax, or its lack of it, when the setting changes. */
export function taxRateFinder(bill: Bill): (charge: Charge) => Decimal {
  const invoiceIds = invoiceIdsByCharge(bill);
  const invoices = indexBy(bill.invoices, ({ id }) => id);
  return ({ id, taxRate }) =>
    (invoices.get(invoiceIds.get(id) ?? '') ?? bill).isTaxed ? taxRate : '0';
}

interface Reduction {
  charge: Charge;
  amount: Cents;
  isAllowance: boolean;
  /** The source of the charge that an adjustment names. It outlasts a charge that is posted anew. */
  sourceKey: string | undefined;
}

/** Adjustments that name a charge, then the other adjustments, then allowances, whenever each was made. */
function reductionsOf(bill: Bill, charges: readonly NetCharge[]): Reduction[] {
  const rank = (it: Reduction): number => (it.isAllowance ? 2 : it.sourceKey ? 0 : 1);
  return charges
    .filter(({ charge }) => isReduction(charge))
    .map(({ charge, total }) => {
      const item = bill.items.find(({ id }) => id === charge.sourceReference);
      const named = bill.charges.find(({ id }) => id === item?.adjustsChargeId);
      return {
        charge,
        amount: -total,
        isAllowance: Boolean(item?.invoiceId),
        sourceKey: named && sourceKey(named),
      };
    })
    .sort((left, right) => rank(left) - rank(right));
}

/** Takes an adjustment from the charge that it names, and the rest from all lines in proportion. */
function adjust(care: readonly Care[], amount: Cents, named: string | undefined): void {
  let rest = amount;
  for (const lines of [care.filter(({ charge }) => sourceKey(charge) === named), care]) {
    const parts = takeFrom(lines.map(baseOf), rest);
    lines.forEach((line, index) => (line.adjusted += parts[index] ?? 0));
    rest -= total(parts);
  }
}

/** Spreads as much of an amount as there is room for, by largest remainder. */
function takeFrom(room: readonly Cents[], amount: Cents): Cents[] {
  return spread(Math.min(amount, total(room)), room);
}

function priced(care: readonly Care[], fixed: Cents, allowed: Cents): Amounts[] {
  const nets = new Map(care.map((line) => [line, baseOf(line)]));
  const takeOff = (lines: readonly Care[], amount: Cents): Cents[] => {
    const parts = takeFrom(
      lines.map((line) => nets.get(line) ?? 0),
      amount,
    );
    lines.forEach((line, index) => nets.set(line, (nets.get(line) ?? 0) - (parts[index] ?? 0)));
    return parts;
  };

  for (const [percent, lines] of groupBy(care, (it) => it.percent))
    takeOff(lines, percentOf(sumOf(lines, baseOf), percent));
  takeOff(care, fixed);
  const allowances = takeOff(care, allowed);

  return care.map((line, index) => {
    const subtotal = line.subtotal - line.adjusted - (allowances[index] ?? 0);
    return taxedAmounts(subtotal, subtotal - (nets.get(line) ?? 0), line.taxRate);
  });
}

/** How far documents may be from the single invoice by rounding: a cent for each after the first. */
export function toleranceFor(documentCount: number): Cents {
  return Math.max(0, documentCount - 1);
}
