import type { Writes } from '@wardledger/platform/database';
import type { EventOn } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import { type Stay, Stays } from './entities.js';
import { bedKeyOf } from './place.js';
import { latest, snapshotOf } from './timeline.js';

export type StayEvent = EventOn<'admission' | 'discharge'>['type'];

/** Saves the next version of a stay and announces it, unless nothing has changed. */
export function recordStay(
  writes: Writes,
  event: StayEvent,
  before: Stay | undefined,
  after: Stay,
): Stay {
  if (before && isDeepStrictEqual({ ...before }, { ...after })) return before;
  const bedKey = after.status === 'ACTIVE' ? bedKeyOf(latest(after).location) : null;
  const stay = writes.save(Stays, { ...after, bedKey, version: after.version + 1 });
  writes.emit(event, stay.id, snapshotOf(stay));
  return stay;
}
