// A payer claim's lines. It has no place for a discount, a credit note or a negative line, so each
// of those comes off the care that it belongs to.
import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, spread, sumOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { Invoice } from '../tables/invoices.js';
import type { ServiceLine } from '../tables/payer-claim-contents.js';
import { type Bill, isReduction } from './bill.js';
import { roomDaysOf } from './estimate.js';
import { isIssuedInvoice } from './invoice.js';
import { isLiveCharge, positionsOf } from './issued.js';
import { quantityOf, totalsOf } from './lines.js';
import { required } from './records.js';
import { sourceKey } from './sources.js';

/** The most that an 837I holds. */
export const MAX_SERVICE_LINES = 999;

interface NetLine {
  charge: Charge;
  quantity: Decimal;
  amount: Cents;
}

/** What the issued invoices of a group come to, net of their credit notes. */
export function claimableTotal(group: readonly Invoice[]): Cents {
  return sumOf(group.filter(isIssuedInvoice), ({ total, credited }) => total - credited);
}

/** In order of date. They add up to `claimableTotal`, and none is negative. */
export function serviceLinesOf(bill: Bill, group: readonly Invoice[]): ServiceLine[] {
  const positions = positionsOf(bill);
  const own = group.flatMap(({ id }) => positions.get(id) ?? []);
  const all = [...groupBy(own, ({ charge }) => charge).entries()].map(
    ([charge, parts]): NetLine => ({
      charge,
      quantity: quantityOf(parts),
      amount: totalsOf(parts).total,
    }),
  );
  // An invoice that only restates an earlier one's discount or tax has no units to put it on.
  const care = all.some(isLiveCharge)
    ? all.filter(isLiveCharge)
    : all.filter(({ amount }) => amount > 0).map((it) => ({ ...it, quantity: '1' }));
  for (const line of care) line.amount = Math.max(0, line.amount);

  for (const { charge, amount } of all.filter((it) => isReduction(it.charge))) {
    const named = namedSource(bill, charge);
    shift(
      care.filter((it) => sourceKey(it.charge) === named),
      amount,
    );
  }
  shift(care, claimableTotal(group) - sumOf(care, ({ amount }) => amount));

  return care
    .map(({ charge, quantity, amount }) => ({
      from: charge.date,
      until: charge.date,
      chargeCode: charge.chargeCode,
      description: charge.description,
      revenueCode: null,
      quantity,
      isRoomDay: roomDaysOf(charge, quantity) > 0,
      amount,
    }))
    .sort((left, right) => compareText(left.from, right.from));
}

/** The source of the charge that an adjustment names, if it names one. */
function namedSource({ items, charges }: Bill, adjustment: Charge): string | undefined {
  const item = items.find(({ id }) => id === adjustment.sourceReference);
  const named = charges.find(({ id }) => id === item?.adjustsChargeId);
  return named && sourceKey(named);
}

/** Spreads a change over the lines in proportion, as far as that leaves none below zero. */
function shift(lines: readonly NetLine[], change: Cents): void {
  const room = sumOf(lines, ({ amount }) => amount);
  const weights = lines.map(({ amount }) => (room > 0 ? amount : 1));
  const parts = spread(Math.max(change, -room), weights);
  lines.forEach((line, index) => (line.amount += parts[index] ?? 0));
}

/** One line for each key, over the dates of those that it joins. Expects them in order of date. */
export function joinedBy(
  lines: readonly ServiceLine[],
  keyOf: (line: ServiceLine) => string,
): ServiceLine[] {
  return [...groupBy(lines, keyOf).values()].map((own) => ({
    ...required(own[0]),
    until: required(own.at(-1)).until,
    quantity: quantityOf(own),
    amount: sumOf(own, ({ amount }) => amount),
  }));
}

/**
 * Gives each line its revenue code. A line that costs nothing, as in a package, is left out if it
 * has none. A stay with too many lines gets one for each code.
 */
export function withRevenueCodes(
  lines: readonly ServiceLine[],
  revenueCodeOf: (line: ServiceLine) => string | null,
): ServiceLine[] {
  const coded = lines
    .map((line) => ({ ...line, revenueCode: revenueCodeOf(line) }))
    .filter(({ revenueCode, amount }) => revenueCode !== null || amount > 0);
  return coded.length > MAX_SERVICE_LINES
    ? joinedBy(coded, ({ revenueCode, chargeCode }) => `${revenueCode} ${chargeCode}`)
    : coded;
}
