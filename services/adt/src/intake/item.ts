import { DEFAULT_DIALECT } from '../dialects/dialect.js';
import { type Delivery, readDelivery } from '../formats/delivery.js';
import type { Reading } from '../rules/adt-event.js';
import type { Setup } from '../store/setup.js';

/** A message as it was delivered, and as it reads under its source's settings. */
export type Item = Delivery & Reading;

export function readItem(
  { sourceId, origin, payload, fault, isRetry, receivedAt }: Delivery,
  { sources }: Setup,
): Item {
  const delivery = { sourceId, origin, payload, fault, isRetry, receivedAt };
  return Object.assign(
    delivery,
    readDelivery(delivery, sources.get(sourceId ?? '') ?? DEFAULT_DIALECT),
  );
}

/** A placeholder MRN is a fault only if it does not lead to the visit, which takes the database to tell. */
export function isWorthTrying({ errors }: Item): boolean {
  return errors.every(({ isPlaceholder }) => isPlaceholder);
}
