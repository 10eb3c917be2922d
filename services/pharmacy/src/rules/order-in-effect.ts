// Whether an order allows a dose at a given time.
import { badInput } from '@wardledger/platform/errors';
import { HOUR_MS } from '@wardledger/platform/time';
import type { Order } from '../tables/orders.js';

/**
 * A medication round takes time, so a dose may be this long before its order starts or after it
 * ends.
 */
const ROUND_LEEWAY_MS = HOUR_MS;

export function requireInEffect(
  { discontinuedAt, startsAt, endsAt }: Order,
  at: Date,
  isLate: boolean,
): void {
  if (discontinuedAt && !(isLate && at <= discontinuedAt)) {
    throw badInput(
      'ORDER_DISCONTINUED',
      'Cannot administer medication for a discontinued order',
      'medicalOrderId',
    );
  }
  const time = at.getTime();
  if (
    time < (startsAt?.getTime() ?? time) - ROUND_LEEWAY_MS ||
    time > (endsAt?.getTime() ?? time) + ROUND_LEEWAY_MS
  ) {
    throw badInput(
      'ORDER_NOT_IN_EFFECT',
      "Cannot administer medication outside the order's dates",
      'medicalOrderId',
    );
  }
}
