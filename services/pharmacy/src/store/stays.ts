// Pharmacy's copy of ADT's stays, and the count of billable events that it keeps for each.
import { indexBy } from '@wardledger/platform/collections';
import type { Cause, Transaction, Writes } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { Subscription } from '@wardledger/platform/events';
import type { RequestContext } from '@wardledger/platform/graph';
import { refreshStay, type StayCopies } from '@wardledger/platform/service';
import type { StaySnapshot } from '@wardledger/schema/events';
import { stayNotActive } from '../rules/care-during-stay.js';
import { type Stay, Stays } from '../tables/stays.js';

/**
 * A dose and the discharge take the same lock. So a dose is either in the count that pharmacy sends
 * billing at discharge, or is refused.
 */
const stayLock = (id: string): string => `stay/${id}`;

async function saveSnapshots(
  tx: Transaction,
  news: { data: StaySnapshot; cause: Cause }[],
): Promise<void> {
  const ids = news.map(({ data }) => data.admissionId);
  await tx.lock(ids.map(stayLock));
  const stays = indexBy(await tx.findBy(Stays, 'id', ids), ({ id }) => id);

  for (const { data: snapshot, cause } of news) {
    const id = snapshot.admissionId;
    const known = stays.get(id);
    if (known && known.snapshot.version >= snapshot.version) continue;
    const stay = {
      id,
      billableEventCount: 0,
      closedDischarge: 0,
      ...known,
      snapshot,
      ward: wardOf(snapshot),
    };
    stays.set(id, tx.save(Stays, emitClosedIfDischarged(tx.causedBy(cause), stay)));
  }
}

function wardOf({ status, movements }: StaySnapshot): string | null {
  return status === 'ACTIVE'
    ? (movements.findLast(({ outsideStay }) => !outsideStay)?.location?.ward ?? null)
    : null;
}

/** Pharmacy's half of the discharge handshake: it tells billing how many events to wait for. */
function emitClosedIfDischarged(writes: Writes, stay: Stay): Stay {
  const { admissionId, status, dischargeNumber } = stay.snapshot;
  if (status !== 'DISCHARGED' || dischargeNumber <= stay.closedDischarge) return stay;
  const eventCount = stay.billableEventCount;
  writes.emit('wardledger.clinical.stay-closed', admissionId, {
    admissionId,
    dischargeNumber,
    eventCount,
  });
  return { ...stay, closedDischarge: dischargeNumber };
}

export const staySubscription: Subscription<'admission' | 'discharge'> = {
  topics: ['admission', 'discharge'],
  handle: saveSnapshots,
};

const copies: StayCopies<Stay> = {
  table: Stays,
  versionOf: ({ snapshot }) => snapshot.version,
  apply: (tx, data) => saveSnapshots(tx, [{ data, cause: tx.cause }]),
};

/** The `before` step of any mutation whose input may name a stay. */
export async function refreshNamedStay(
  { input: { admissionId } }: { input: { admissionId?: string | null } },
  context: RequestContext,
): Promise<void> {
  if (admissionId != null) await refreshStay(copies, admissionId, context);
}

export async function lockStay(tx: Transaction, id: string): Promise<Stay> {
  await tx.lock([stayLock(id)]);
  const stay = await tx.get(Stays, id);
  if (!stay) throw notFound('admission', 'admissionId');
  return stay;
}

export async function lockActiveStay(tx: Transaction, id: string, action: string): Promise<Stay> {
  const stay = await lockStay(tx, id);
  if (stay.snapshot.status !== 'ACTIVE') throw stayNotActive(stay, action);
  return stay;
}

/** Call it with every event that billing will turn into a charge or a credit. */
export function countBillableEvent(writes: Writes, stay: Stay): void {
  writes.save(Stays, { ...stay, billableEventCount: stay.billableEventCount + 1 });
}
