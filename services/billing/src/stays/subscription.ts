import type { Cause, Transaction } from '@wardledger/platform/database';
import type { Received } from '@wardledger/platform/events';
import type { RequestContext } from '@wardledger/platform/graph';
import { notify } from '@wardledger/platform/notifications';
import { refreshStay, type StayCopies } from '@wardledger/platform/service';
import type { StaySnapshot } from '@wardledger/schema/events';
import type { StayAccount } from '../accounts/account.js';
import { lockAccounts } from '../accounts/locks.js';
import { ofStays, reviseLocked } from '../accounts/revise.js';
import { Entries } from '../charges/entities.js';
import { takePatients } from '../patients/copy.js';
import { type CareEvent, entryOf } from './care.js';
import { Closures, type Stay, Stays } from './entities.js';
import { lastMovementAt } from './room-days.js';

export const STAY_TOPICS = ['patient', 'admission', 'discharge', 'dispense', 'clinical'] as const;
type Topic = (typeof STAY_TOPICS)[number];

function carriesStay(event: Received<Topic>): event is Received<'admission' | 'discharge'> {
  return 'movements' in event.data;
}

function isAboutPatient(event: Received<Topic>): event is Received<'patient'> {
  return 'mrn' in event.data;
}

export async function takeStayEvents(tx: Transaction, all: Received<Topic>[]): Promise<void> {
  await takePatients(
    tx,
    all.filter(isAboutPatient).map(({ data }) => data),
  );
  const events = all.filter((event) => !isAboutPatient(event));
  if (events.length === 0) return;

  const causes = new Map(events.map(({ data, cause }) => [data.admissionId, cause]));
  await lockAccounts(tx, [...causes.keys()]);

  const news = new Map<string, StaySnapshot>();
  for (const event of events) {
    if (!carriesStay(event)) keepCare(tx, event);
    else if (event.data.version > (news.get(event.data.admissionId)?.version ?? 0)) {
      news.set(event.data.admissionId, event.data);
    }
  }
  await applyNews(tx, causes, news);
}

/** Turning it into charges is the stay's business. */
function keepCare(tx: Transaction, event: CareEvent): void {
  const entry = entryOf(event);
  if (entry) tx.save(Entries, entry);
  if (event.type === 'wardledger.clinical.stay-closed')
    tx.save(Closures, { id: event.data.admissionId, ...event.data });
}

/** Events and refreshes both end here, so a stay's news has the same effects by either road. */
async function applyNews(
  tx: Transaction,
  causes: ReadonlyMap<string, Cause>,
  news: ReadonlyMap<string, StaySnapshot>,
): Promise<void> {
  const change = ofStays((account) => {
    account.writes = tx.causedBy(causes.get(account.stay.id) ?? tx.cause);
    takeSnapshot(account, news.get(account.stay.id));
  });
  await reviseLocked(tx, [...causes.keys()], { change, news });
}

export function takeSnapshot(account: StayAccount, snapshot: StaySnapshot | undefined): void {
  const { snapshot: known, stale } = account.stay;
  if (!snapshot || snapshot.version <= known.version) return;
  const hasMoved = snapshot.status !== 'ACTIVE' || lastMovementAt(snapshot) > lastMovementAt(known);
  account.update({ snapshot, stale: stale && !hasMoved });
  if (
    snapshot.readyForDischarge &&
    !known.readyForDischarge &&
    snapshot.status === 'ACTIVE' &&
    account.stay.terms
  ) {
    const message = 'A patient is ready for discharge. Review the bill.';
    notify(account.writes, {
      kind: 'READY_FOR_DISCHARGE',
      roles: ['BILLING_CLERK'],
      subjectId: snapshot.admissionId,
      message,
    });
  }
}

const copies: StayCopies<Stay> = {
  table: Stays,
  versionOf: ({ snapshot }) => snapshot.version,
  async apply(tx, snapshot) {
    const id = snapshot.admissionId;
    await lockAccounts(tx, [id]);
    await applyNews(tx, new Map([[id, tx.cause]]), new Map([[id, snapshot]]));
  },
};

export function refresh(admissionId: string, context: RequestContext): Promise<void> {
  return refreshStay(copies, admissionId, context);
}
