// Slips at the bedside: a dose that somebody has just given, or a strength typed as a count.
// This knows nothing of drugs, and is no check of what is safe.
import { HOUR_MS } from '@wardledger/platform/time';
import type { Dose, DoseWarningKind } from '../tables/doses.js';
import type { Order } from '../tables/orders.js';
import { shortestGapMs } from './dose-schedule.js';

/** How many of the latest doses say what is usual. */
export const USUAL_OF = 9;

/** With no dose to go by, more units than this is a lot. */
const MOST_AT_FIRST = 4;

type Given = Pick<Dose, 'quantity' | 'administeredAt'>;

export interface DoseWarning<Other = Dose> {
  kind: DoseWarningKind;
  otherDose?: Other;
  usualQuantity?: number;
}

/** Three quarters of the order's interval, or an hour for what is given as needed. */
export function tooCloseMs(order: Pick<Order, 'schedule'>): number {
  const gapMs = shortestGapMs(order);
  return gapMs === null ? HOUR_MS : 0.75 * gapMs;
}

/** The median, so that one large dose does not make the next look usual. */
function usualQuantityOf(others: readonly Given[]): number | undefined {
  const quantities = others
    .slice(0, USUAL_OF)
    .map(({ quantity }) => quantity)
    .sort((left, right) => left - right);
  return quantities[Math.floor((quantities.length - 1) / 2)];
}

/** `others` are the doses of the same item that the patient has been given, newest first. */
export function doseWarnings<Other extends Given>(
  order: Pick<Order, 'schedule'>,
  dose: Given,
  others: readonly Other[],
): DoseWarning<Other>[] {
  const warnings: DoseWarning<Other>[] = [];
  const otherDose = others.find(
    (it) => Math.abs(Number(dose.administeredAt) - Number(it.administeredAt)) < tooCloseMs(order),
  );
  if (otherDose) warnings.push({ kind: 'EARLY', otherDose });

  const usualQuantity = usualQuantityOf(others);
  if (dose.quantity > (usualQuantity ? 2 * usualQuantity : MOST_AT_FIRST))
    warnings.push({ kind: 'LARGE', usualQuantity });
  return warnings;
}
