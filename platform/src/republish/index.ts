// Sends a range of the event log again. Each event keeps its id, so whoever has had it drops it.
import type { Envelope, Topic } from '@wardledger/schema/events';
import type { Database } from '../database/index.js';
import type { Message } from '../events/index.js';

const BATCH_SIZE = 500;

/** What is left out does not narrow it. `from` is in the range, and `until` is not. */
export interface EventRange {
  tenant?: string;
  topics?: readonly Topic[];
  from?: Date;
  until?: Date;
}

interface Logged {
  position: string;
  topic: Topic;
  occurred_at: Date;
  traceparent: string | null;
  envelope: Pick<
    Envelope,
    'id' | 'type' | 'subject' | 'tenant' | 'correlationid' | 'actor' | 'data'
  >;
}

/**
 * The range in batches, oldest first, up to where the log ended at the start. It goes round the
 * outbox, where years of history would hold up today's doses. Audit entries have no topic, and stay.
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
      tx.sql<Logged>(
        `SELECT position, topic, occurred_at, traceparent, json_build_object('id', id, 'type', type, 'subject', key,
           'tenant', tenant, 'correlationid', correlation_id, 'actor', actor, 'data', data) AS envelope
         FROM events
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

function toMessage(
  service: string,
  { topic, occurred_at, traceparent, envelope }: Logged,
): Message {
  const whole: Envelope = {
    specversion: '1.0',
    source: `/wardledger/${service}`,
    time: occurred_at.toISOString(),
    datacontenttype: 'application/json',
    traceparent: traceparent ?? undefined,
    ...envelope,
  };
  return { topic, key: envelope.subject, value: JSON.stringify(whole) };
}
