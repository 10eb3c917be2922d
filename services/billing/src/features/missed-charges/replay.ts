import type { Transaction } from '@wardledger/platform/database';
import { markHandled } from '@wardledger/platform/events';
import { type Cents, sumOf } from '@wardledger/platform/money';
import { takeReport } from '../../account/reported-charges.js';
import { billThroughToday } from '../../account/stay-days.js';
import { takeSnapshot } from '../../account/stay.js';
import { requireOn } from '../../rules/toggles.js';
import { lockAccounts } from '../../store/locks.js';
import { moveStays } from '../../store/move-stay.js';
import { ofStays, reviseLocked } from '../../store/revise.js';
import { codesIn, isEvent, parkedFor } from './audit.js';
import type { Evidence } from './evidence.js';

/**
 * Gives a stay whatever the evidence has and billing lacks, and says what that posted. It has the
 * effect that the events would have had, and they have none if they still arrive.
 */
export async function replayStay(
  tx: Transaction,
  evidence: Evidence,
  { evenIfClosed }: { evenIfClosed: boolean },
): Promise<Cents> {
  const { snapshot, care, reports } = evidence;
  const id = snapshot.admissionId;
  await lockAccounts(tx, [id]);
  await moveStays(tx, [snapshot]);

  let countBefore = 0;
  const change = ofStays((account) => {
    requireOn(account.settings);
    countBefore = account.charges.length;
    takeSnapshot(account, snapshot);
    for (const { item } of care) account.saveItem(item);
    for (const { report } of reports) takeReport(account, report);
    if (evenIfClosed) account.update({ closedUnbilled: false });
    billThroughToday(account);
  });
  const [account] = await reviseLocked(tx, [id], {
    change,
    news: new Map([[id, snapshot]]),
    codes: codesIn([evidence]),
  });

  const eventIds = [undefined, ...[...care, ...reports].map(({ eventId }) => eventId)];
  for (const parked of await parkedFor(tx, [id])) {
    if (eventIds.some((eventId) => isEvent(parked, eventId))) markHandled(tx, parked);
  }
  tx.audit('stay-replayed', id, {});
  return sumOf(account?.charges.slice(countBefore) ?? [], ({ total }) => total);
}
