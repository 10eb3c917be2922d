import { indexBy } from '@wardledger/platform/collections';
import { Any, IsNull, type Transaction } from '@wardledger/platform/database';
import { type ParkedEvent, ParkedEvents } from '@wardledger/platform/events';
import type { Runtime } from '@wardledger/platform/service';
import { SECOND_MS } from '@wardledger/platform/time';
import { StayAccount } from '../../account/account.js';
import type { Missed, MissedCause } from '../../rules/missed-charge.js';
import { required } from '../../rules/records.js';
import { loadAccounts } from '../../store/load.js';
import { lockAccounts } from '../../store/locks.js';
import { pricesFor } from '../../store/prices.js';
import { loadSettings } from '../../store/settings.js';
import { Stays } from '../../tables/stays.js';
import { compare } from './compare.js';
import { type Evidence, evidenceFor, type Selection } from './evidence.js';

const CATCH_UP_TIMEOUT_MS = 5 * SECOND_MS;

export interface Audited {
  evidence: Evidence[];
  missed: Missed[];
}

/** An event is lost only if it had been sent, billing has since taken all that was sent, and it is not parked. */
export async function* audit(
  runtime: Runtime,
  tenant: string,
  selection: Selection,
): AsyncGenerator<Audited> {
  for await (const evidence of evidenceFor(runtime, tenant, selection)) {
    const look = (isCaughtUp: boolean): Promise<Missed[]> =>
      runtime.database.inTenant(tenant, (tx) => findMissed(tx, evidence, isCaughtUp));
    const missed = await look(false);
    const mayBeLost = missed.some(({ cause }) => cause === 'IN_TRANSIT');
    yield {
      evidence,
      missed: mayBeLost ? await look(await runtime.catchUp(CATCH_UP_TIMEOUT_MS)) : missed,
    };
  }
}

/** With those that a person has resolved, since that put nothing on the bill. */
export function parkedFor(
  tx: Transaction,
  admissionIds: readonly string[],
): Promise<ParkedEvent[]> {
  return tx.find(ParkedEvents, { key: Any([...admissionIds]), handledAt: IsNull() });
}

/** Whether a parked event is the one with this id, or with none, news of the stay. */
export function isEvent({ topic, payload }: ParkedEvent, eventId: string | undefined): boolean {
  return eventId ? payload.includes(eventId) : topic === 'admission' || topic === 'discharge';
}

async function findMissed(
  tx: Transaction,
  evidence: readonly Evidence[],
  isCaughtUp: boolean,
): Promise<Missed[]> {
  const byStay = indexBy(evidence, ({ snapshot }) => snapshot.admissionId);
  const ids = [...byStay.keys()];
  await lockAccounts(tx, ids);

  const settings = await loadSettings(tx);
  const asIfOn = { ...settings, enabled: true };
  const news = new Map(evidence.map(({ snapshot }) => [snapshot.admissionId, snapshot]));
  const known = new Set((await tx.findBy(Stays, 'id', ids)).map(({ id }) => id));
  const accounts = await loadAccounts(tx, asIfOn, ids, { news, writes: tx.unsaved() });
  const prices = await pricesFor(tx, asIfOn, accounts, news, codesIn(evidence));
  const parked = await parkedFor(tx, ids);

  return accounts
    .filter((account) => account instanceof StayAccount)
    .flatMap((account) => {
      const { id } = account.stay;
      const whyMissing = ({
        eventId,
        isSent,
      }: {
        eventId?: string;
        isSent: boolean;
      }): MissedCause =>
        parked.some((it) => it.key === id && isEvent(it, eventId))
          ? 'PARKED'
          : isSent && isCaughtUp
            ? 'LOST'
            : 'IN_TRANSIT';
      return compare(account, prices, required(byStay.get(id)), {
        isBillingOn: settings.enabled,
        isUnknown: !known.has(id),
        whyMissing,
      });
    });
}

export function codesIn(evidence: readonly Evidence[]): string[] {
  return evidence.flatMap(({ care, reports }) => [
    ...care.flatMap(({ item }) => item.chargeCode ?? []),
    ...reports.flatMap(({ report }) => report.lines.map(({ code }) => code)),
  ]);
}
