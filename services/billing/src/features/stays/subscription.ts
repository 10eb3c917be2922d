import { groupBy } from '@wardledger/platform/collections';
import type { Cause, Transaction } from '@wardledger/platform/database';
import { eventsOn, type Received } from '@wardledger/platform/events';
import type { RequestContext } from '@wardledger/platform/graph';
import { poll } from '@wardledger/platform/lifecycle';
import { refreshStay, type StayCopies } from '@wardledger/platform/service';
import type { StaySnapshot, Topic } from '@wardledger/schema/events';
import { hasAllReports } from '../../account/handshake.js';
import { takeSnapshot } from '../../account/stay.js';
import { additionOf, additionsOf } from '../../rules/additions.js';
import { type CareEvent, itemOf } from '../../rules/care.js';
import type { Additions } from '../../store/additions.js';
import { lockAccounts } from '../../store/locks.js';
import { moveStays } from '../../store/move-stay.js';
import { ofStays, reviseLocked } from '../../store/revise.js';
import { BillableItems } from '../../tables/charges.js';
import { ChargeReports, storedReport } from '../../tables/reported-charges.js';
import { Closures, type Stay, Stays } from '../../tables/stays.js';
import { takePatientEvents } from '../patients/subscription.js';

const CARE_TOPICS = ['dispense', 'clinical'] as const;
const ACCOUNT_TOPICS = ['admission', 'discharge', 'charge', ...CARE_TOPICS] as const;
export const STAY_TOPICS = ['patient', ...ACCOUNT_TOPICS] as const;

export async function takeStayEvents(
  tx: Transaction,
  all: readonly Received<Topic>[],
): Promise<void> {
  await takePatientEvents(tx, eventsOn(['patient'], all));
  const events = eventsOn(ACCOUNT_TOPICS, all);
  if (events.length === 0) return;

  const causes = new Map(events.map(({ data, cause }) => [data.admissionId, cause]));
  await lockAccounts(tx, [...causes.keys()]);

  const additions = await additionsIn(tx, events);
  for (const event of eventsOn(CARE_TOPICS, events)) keepCare(tx, event);
  await keepReports(tx, eventsOn(['charge'], events));
  const news = new Map<string, StaySnapshot>();
  for (const { data } of eventsOn(['admission', 'discharge'], events))
    if (data.version > (news.get(data.admissionId)?.version ?? 0)) news.set(data.admissionId, data);
  await applyNews(tx, causes, news, additions);
}

/** Of the stays to which these events bring new care or reported charges, and nothing else. */
async function additionsIn(
  tx: Transaction,
  events: readonly Received<(typeof ACCOUNT_TOPICS)[number]>[],
): Promise<Additions> {
  const byStay = groupBy(events, ({ data }) => data.admissionId);
  const candidates = [...byStay].flatMap(([id, own]) => {
    const items = eventsOn(CARE_TOPICS, own).flatMap((event) => itemOf(event) ?? []);
    const additions = [
      ...items.filter(({ returnsId }) => returnsId === null).map(additionOf),
      ...eventsOn(['charge'], own).flatMap(({ data }) => additionsOf(data)),
    ];
    const origins = new Set(additions.map(({ item, report }) => item?.id ?? report?.reportId));
    return origins.size === own.length ? [[id, additions] as const] : [];
  });
  const all = candidates.flatMap(([, additions]) => additions);
  const stored = await Promise.all([
    tx.findBy(
      BillableItems,
      'id',
      all.flatMap(({ item }) => item?.id ?? []),
    ),
    tx.findBy(
      ChargeReports,
      'id',
      all.flatMap(({ report }) => report?.reportId ?? []),
    ),
  ]);
  const repeated = new Set(stored.flat().map(({ accountId }) => accountId));
  return new Map(candidates.filter(([id]) => !repeated.has(id)));
}

/** A report that a restored ADT makes again stays as it first came, since its charges refer to that. */
async function keepReports(tx: Transaction, events: readonly Received<'charge'>[]): Promise<void> {
  const ids = events.map(({ data }) => data.reportId);
  const known = new Set((await tx.findBy(ChargeReports, 'id', ids)).map(({ id }) => id));
  for (const { data } of events)
    if (!known.has(data.reportId)) tx.save(ChargeReports, storedReport(data));
}

/** Stores what pharmacy reported. Reconciling the stay turns it into charges. */
function keepCare(tx: Transaction, event: CareEvent): void {
  const item = itemOf(event);
  if (item) tx.save(BillableItems, item);
  if (event.type === 'wardledger.clinical.stay-closed')
    tx.save(Closures, { id: event.data.admissionId, ...event.data });
}

/** Both events and refreshes from ADT call this, so a snapshot has the same effects however it came. */
async function applyNews(
  tx: Transaction,
  causes: ReadonlyMap<string, Cause>,
  news: ReadonlyMap<string, StaySnapshot>,
  additions?: Additions,
): Promise<void> {
  const change = ofStays((account) => {
    account.writes = tx.causedBy(causes.get(account.stay.id) ?? tx.cause);
    takeSnapshot(account, news.get(account.stay.id));
  });
  await moveStays(tx, news.values());
  await reviseLocked(tx, [...causes.keys()], { change, news, additions });
}

export async function applySnapshot(tx: Transaction, snapshot: StaySnapshot): Promise<void> {
  const id = snapshot.admissionId;
  await lockAccounts(tx, [id]);
  await applyNews(tx, new Map([[id, tx.cause]]), new Map([[id, snapshot]]));
}

const copies: StayCopies<Stay> = {
  table: Stays,
  versionOf: ({ snapshot }) => snapshot.version,
  apply: applySnapshot,
};

export function refresh(admissionId: string, context: RequestContext): Promise<void> {
  return refreshStay(copies, admissionId, context);
}

/** A refresh can bring a discharge while the reports from before it are still in ADT's outbox. */
export async function awaitReports(
  admissionId: string,
  { one, all }: RequestContext,
  timeoutMs: number,
): Promise<void> {
  const stay = await one(Stays, 'id', admissionId);
  if (!stay?.snapshot.chargeReportCount || stay.settlement) return;
  const haveCome = async (): Promise<boolean> =>
    hasAllReports(
      stay.snapshot,
      (await all(ChargeReports, 'accountId', stay.id)).map(({ report }) => report),
    );
  await poll(haveCome, { timeoutMs });
}
