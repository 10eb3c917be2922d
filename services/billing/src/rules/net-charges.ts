import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, plus, sumOf } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Charge } from '../tables/charges.js';
import type { UnusedReduction } from '../tables/terms.js';

export interface Balance {
  total: Cents;
  days: { date: Day; charges: Charge[]; total: Cents; cumulativeTotal: Cents }[];
}

/** What is left of a charge after its reversals. */
export interface NetCharge {
  charge: Charge;
  quantity: Decimal;
  total: Cents;
}

/** The charges that still count, by day of service. */
export function netCharges(charges: readonly Charge[]): NetCharge[] {
  const reversals = groupBy(charges, ({ reversesId }) => reversesId);
  return (reversals.get(null) ?? [])
    .map((charge) => {
      const own = reversals.get(charge.id) ?? [];
      const quantity = own.reduce(
        (left, reversal) => plus(left, reversal.quantity),
        charge.quantity,
      );
      return { charge, quantity, total: charge.total + sumOf(own, ({ total }) => total) };
    })
    .filter(({ quantity }) => quantity !== '0')
    .sort((left, right) => compareText(left.charge.date, right.charge.date));
}

/**
 * A charge that is wholly reversed is left out with its reversals. One reversed in part shows both.
 * An adjustment counts only as far as it is used, so that the balance is never below zero.
 */
export function dailyBalance(
  charges: readonly Charge[],
  unused: readonly UnusedReduction[] = [],
): Balance {
  const reversals = groupBy(charges, ({ reversesId }) => reversesId);
  const shown = netCharges(charges).flatMap(({ charge }) => [
    charge,
    ...(reversals.get(charge.id) ?? []),
  ]);
  let cumulativeTotal = 0;
  const days = [...groupBy(shown, ({ date }) => date)].map(([date, own]) => {
    const total = sumOf(
      own,
      ({ id, total }) => total + (unused.find((it) => it.chargeId === id)?.amount ?? 0),
    );
    cumulativeTotal += total;
    return { date, charges: own, total, cumulativeTotal };
  });
  return { total: cumulativeTotal, days };
}
