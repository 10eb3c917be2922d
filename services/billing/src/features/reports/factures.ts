// The réclamations' factures, avoirs and commissions are part of the same books, whether or not
// patients are billed. Each event carries a whole document, and what it changes is posted.
import { indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { allow } from '@wardledger/platform/graph';
import { type Cents, parseMoney } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { FactureSnapshot } from '@wardledger/schema/events';
import { postEntry } from '../../account/journal.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { lockTenant } from '../../store/locks.js';
import { loadSettings } from '../../store/settings.js';
import { type PostedFacture, PostedFactures } from '../../tables/factures.js';

const CATCH_UP_TIMEOUT_MS = 5000;
const DEPARTMENT = 'Réclamations';

const NOTHING = { version: 0, net: 0, tax: 0, paid: 0 };

function toPost(snapshot: FactureSnapshot): PostedFacture {
  const { documentId: id, version, numero: number, kind, currency, status, paidOn } = snapshot;
  const counts = kind !== 'COMMISSION' || status !== 'ANNULEE';
  const [net, tax] = counts
    ? [parseMoney(snapshot.totalHt), parseMoney(snapshot.totalTva)]
    : [0, 0];
  return { id, version, number, kind, currency, net, tax, paid: paidOn ? net + tax : 0 };
}

/** The document's own days, whenever billing hears of it and in whatever zone. A cancellation has none. */
function daysOf(
  { status, issuedOn, paidOn }: FactureSnapshot,
  today: Day,
): Record<'booked' | 'settled', Day> {
  const booked = status === 'ANNULEE' && today > issuedOn ? today : issuedOn;
  return { booked, settled: paidOn ?? today };
}

export async function postFactures(tx: Transaction, snapshots: FactureSnapshot[]): Promise<void> {
  if (snapshots.length === 0) return;
  await lockTenant(tx, 'shared');
  await tx.lock(['factures']);
  const ids = snapshots.map(({ documentId }) => documentId);
  const posted = indexBy(await tx.findBy(PostedFactures, 'id', ids), ({ id }) => id);
  const settings = await loadSettings(tx);
  const books = { writes: tx, settings, today: dayIn(tx.now, settings.timeZone) };

  for (const snapshot of snapshots) {
    const after = toPost(snapshot);
    const before = posted.get(after.id) ?? { ...NOTHING, number: after.number };
    if (after.version <= before.version) continue;
    posted.set(after.id, tx.save(PostedFactures, { ...after, number: before.number }));

    // A commission is a facture seen from the other side: we owe it, and its tax is ours to deduct.
    const [sign, owed, earned] =
      after.kind === 'COMMISSION'
        ? ([-1, 'PARTNERS_PAYABLE', 'COMMISSIONS'] as const)
        : ([1, 'CLIENTS_RECEIVABLE', 'REVENUE'] as const);
    const change = (part: 'net' | 'tax' | 'paid'): Cents => sign * (after[part] - before[part]);
    const { booked, settled } = daysOf(snapshot, books.today);
    postEntry(
      books,
      after.kind,
      after,
      [
        [owed, change('net') + change('tax')],
        [earned, -change('net'), DEPARTMENT],
        ['TAX', -change('tax')],
      ],
      booked,
    );
    postEntry(
      books,
      'SETTLEMENT',
      after,
      [
        ['BANK', change('paid')],
        [owed, -change('paid')],
      ],
      settled,
    );
  }
}

export const postedFactureResolvers: Resolvers = {
  Query: {
    postedFactures: allow('service:call', async (_, { ids }, { runtime, read }) => {
      const isCaughtUp = await runtime.catchUp(CATCH_UP_TIMEOUT_MS);
      const posted = await read((tx) => tx.findBy(PostedFactures, 'id', ids));
      return { isCaughtUp, versions: Object.fromEntries(posted.map((it) => [it.id, it.version])) };
    }),
  },
};
