import { table, type Transaction } from '@wardledger/platform/database';
import { markHandled } from '@wardledger/platform/events';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { lockAccounts } from '../accounts/locks.js';
import { ofStays, reviseLocked } from '../accounts/revise.js';
import { requireOn } from '../settings/toggles.js';
import { billThroughToday } from '../stays/jobs.js';
import { takeSnapshot } from '../stays/subscription.js';
import { codesIn, isEvent, parkedFor } from './audit.js';
import type { Evidence } from './evidence.js';

export interface Replay {
  id: string;
  stayCount: number;
  amount: Cents;
  failedAdmissionIds: string[];
  ranAt: Date;
}

export const Replays = table<Replay>('replays', {
  id: 'id',
  stayCount: 'integer',
  amount: 'money',
  failedAdmissionIds: 'json',
  ranAt: 'instant',
});

/**
 * Gives a stay whatever the evidence has and billing lacks, and says what that posted. It has the
 * effect that the events would have had, and they have none if they still arrive.
 */
export async function replayStay(
  tx: Transaction,
  evidence: Evidence,
  { evenIfClosed }: { evenIfClosed: boolean },
): Promise<Cents> {
  const { snapshot, care } = evidence;
  const id = snapshot.admissionId;
  await lockAccounts(tx, [id]);

  let countBefore = 0;
  const change = ofStays((account, prices) => {
    requireOn(account.settings);
    countBefore = account.charges.length;
    takeSnapshot(account, snapshot);
    for (const { entry } of care) account.saveEntry(entry);
    if (evenIfClosed) account.update({ closedUnbilled: false });
    billThroughToday(account, prices);
  });
  const [account] = await reviseLocked(tx, [id], {
    change,
    news: new Map([[id, snapshot]]),
    codes: codesIn([evidence]),
  });

  for (const parked of await parkedFor(tx, [id])) {
    if (
      [undefined, ...care.map(({ eventId }) => eventId)].some((eventId) => isEvent(parked, eventId))
    )
      markHandled(tx, parked);
  }
  tx.audit('stay-replayed', id, {});
  return sumOf(account?.charges.slice(countBefore) ?? [], ({ total }) => total);
}
