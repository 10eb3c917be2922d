import type { Logged, Topic } from '@wardledger/schema/events';
import type { Transaction } from '../database/index.js';

/** What a service has published under these keys, oldest first, and whether it has left the outbox. */
export function loggedEvents(
  tx: Transaction,
  keys: readonly string[],
  topics: readonly Topic[],
): Promise<Logged[]> {
  return tx.sql(
    `SELECT id, key, type, data, outbox.position IS NULL AS "isSent" FROM events LEFT JOIN outbox USING (position, tenant)
     WHERE key = ANY ($1) AND topic = ANY ($2) ORDER BY position`,
    [keys, topics],
  );
}

/** Those of the keys that have an event still in the outbox. */
export async function keysInOutbox(tx: Transaction, keys: readonly string[]): Promise<Set<string>> {
  const rows = await tx.sql<{ key: string }>(
    'SELECT DISTINCT key FROM outbox JOIN events USING (position, tenant) WHERE key = ANY ($1)',
    [keys],
  );
  return new Set(rows.map(({ key }) => key));
}
