import type { Writes } from '@wardledger/platform/database';
import { isDeepStrictEqual } from 'node:util';
import { bedKeyOf } from '../rules/place.js';
import type { StayEventType } from '../rules/stay-event.js';
import { latest, snapshotOf } from '../rules/timeline.js';
import { type Stay, Stays } from '../tables/stays.js';

/** Saves the next version of a stay and announces it, unless nothing has changed. */
export function recordStay(
  writes: Writes,
  eventType: StayEventType,
  before: Stay | undefined,
  after: Stay,
): Stay {
  if (before && isDeepStrictEqual({ ...before }, { ...after })) return before;
  const bedKey = after.status === 'ACTIVE' ? bedKeyOf(latest(after).location) : null;
  const stay = writes.save(Stays, { ...after, bedKey, version: after.version + 1 });
  writes.emit(eventType, stay.id, snapshotOf(stay));
  return stay;
}
