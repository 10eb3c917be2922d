// Sends a range of the event log again. Each event keeps its id, so whoever has had it drops it.
import type { Topic } from '@wardledger/schema/events';
import type { Database } from '../database/index.js';
import {
  type Message,
  STORED_EVENT_COLUMNS,
  type StoredEvent,
  toMessage,
} from '../events/index.js';

const BATCH_SIZE = 500;

/**
 * Which events to send. A field that is left out sets no limit. `from` is inclusive, and `until`
 * exclusive.
 */
export interface EventRange {
  tenant?: string;
  topics?: readonly Topic[];
  from?: Date;
  until?: Date;
}

/**
 * The range's events in batches, oldest first, up to where the log ended when the call began. They
 * bypass the outbox, where years of history would hold up today's doses. Audit entries have no
 * topic, and are not sent.
 */
export async function* eventsIn(
  { service, database }: { service: string; database: Database },
  { tenant, topics, from, until }: EventRange,
): AsyncGenerator<Message[]> {
  const [log] = await database.acrossTenants((tx) =>
    tx.sql<{ last: string | null }>('SELECT max(position) AS last FROM events'),
  );
  for (let after = '0'; ;) {
    const batch = await database.acrossTenants((tx) =>
      tx.sql<StoredEvent>(
        `SELECT ${STORED_EVENT_COLUMNS} FROM events
         WHERE position > $1 AND position <= $2 AND topic IS NOT NULL
           AND ($3::text IS NULL OR tenant = $3) AND ($4::text[] IS NULL OR topic = ANY ($4))
           AND ($5::timestamptz IS NULL OR occurred_at >= $5)
           AND ($6::timestamptz IS NULL OR occurred_at < $6)
         ORDER BY position LIMIT ${BATCH_SIZE}`,
        [after, log?.last, tenant, topics, from, until],
      ),
    );
    const last = batch.at(-1);
    if (!last) return;
    yield batch.map((event) => toMessage(service, event));
    after = last.position;
  }
}
