import type { Transaction, Writes } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { EventOn } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import { type Stay, Stays } from './entities.js';
import { snapshotOf } from './timeline.js';

export type StayEvent = EventOn<'admission' | 'discharge'>['type'];

/** The lock is on the visit number, because a message knows no other name for a stay. */
export function visitLock(visitNumber: string): string {
  return `visit/${visitNumber}`;
}

/** Saves the next version of a stay and announces it, unless nothing has changed. */
export function recordStay(
  writes: Writes,
  event: StayEvent,
  before: Stay | undefined,
  after: Stay,
): Stay {
  if (before && isDeepStrictEqual({ ...before }, { ...after })) return before;
  const stay = writes.save(Stays, { ...after, version: after.version + 1 });
  writes.emit(event, stay.id, snapshotOf(stay));
  return stay;
}

/** Lock, load, decide, record. */
export async function changeStay(
  tx: Transaction,
  id: string,
  event: StayEvent,
  decide: (stay: Stay) => Stay,
): Promise<Stay> {
  const found = await tx.get(Stays, id);
  if (found) await tx.lock([visitLock(found.visitNumber)]);
  const stay = found && (await tx.get(Stays, id));
  if (!stay) throw notFound('admission', 'id');
  return recordStay(tx, event, stay, decide(stay));
}
