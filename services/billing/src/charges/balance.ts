import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Charge, Source } from './entities.js';

export interface Balance {
  total: Cents;
  days: { date: Day; charges: Charge[]; total: Cents; cumulativeTotal: Cents }[];
}

export function sourceKey({ sourceKind, sourceReference }: Source): string {
  return `${sourceKind}/${sourceReference}`;
}

/** The charges that count, by day of service: a charge and its reversal are both left out. */
export function standing(charges: readonly Charge[]): Charge[] {
  const reversed = new Set(charges.map(({ reversesId }) => reversesId));
  return charges
    .filter(({ id, reversesId }) => reversesId === null && !reversed.has(id))
    .sort((left, right) => compareText(left.date, right.date));
}

export function dailyBalance(charges: readonly Charge[]): Balance {
  let cumulativeTotal = 0;
  const days = [...groupBy(standing(charges), ({ date }) => date)].map(([date, own]) => {
    const total = sumOf(own, (charge) => charge.total);
    cumulativeTotal += total;
    return { date, charges: own, total, cumulativeTotal };
  });
  return { total: cumulativeTotal, days };
}
