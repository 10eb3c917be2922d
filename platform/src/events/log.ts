import type { Logged, Topic } from '@wardledger/schema/events';
import { groupBy } from '../collections/index.js';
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

export interface AuditEntry {
  action: string;
  at: Date;
  userId: string;
  correlationId: string;
  data: unknown;
}

/** An `AuditEntry`, from `events` under the alias `e`. */
export const AUDIT_COLUMNS = `substr(e.type, length('wardledger.') + 1) AS action, e.occurred_at AS at,
  e.actor AS "userId", e.correlation_id AS "correlationId", e.data`;

/** For each key, all that was logged under it, oldest first. */
export async function trailsOf(tx: Transaction, keys: readonly string[]): Promise<AuditEntry[][]> {
  const entries = await tx.sql<AuditEntry & { key: string }>(
    `SELECT key, ${AUDIT_COLUMNS} FROM events e WHERE key = ANY ($1) ORDER BY position`,
    [keys],
  );
  const trails = groupBy(entries, ({ key }) => key);
  return keys.map((key) => trails.get(key) ?? []);
}
