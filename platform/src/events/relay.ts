import type { Envelope, Topic } from '@wardledger/schema/events';
import type { Database, Transaction } from '../database/index.js';
import { type Loop, startLoop } from '../lifecycle/index.js';
import type { Log, Metrics } from '../telemetry/index.js';
import type { Message, Transport } from './transport.js';

const BATCH_SIZE = 500;

/** Commits wake the relay. The poll is for those of a process that died before sending them. */
const POLL_MS = 2000;

interface Unsent {
  position: string;
  tenant: string;
  id: string;
  topic: Topic;
  type: string;
  key: string;
  occurred_at: Date;
  actor: string;
  correlation_id: string;
  data: unknown;
}

/** Sends the outbox to the transport, and strikes an event off only once it has been accepted. */
export function startRelay(options: {
  service: string;
  database: Database;
  transport: Transport;
  log: Log;
  metrics: Metrics;
}): Pick<Loop, 'stop'> {
  const { service, database, transport, log, metrics } = options;
  const producer = transport.producer(() => sendBacklog());

  async function sendBatch(tx: Transaction): Promise<number> {
    // One sender at a time keeps each key's events in order. Losing this commit in a crash would
    // only send the batch again, so it need not wait for the disk.
    await tx.sql(
      `SELECT pg_advisory_xact_lock(hashtextextended('relay', 0)),
              set_config('synchronous_commit', 'off', true)`,
    );
    // What is unsent, not what is past a cursor: positions are not committed in order.
    const unsent = await tx.sql<Unsent>(
      `SELECT events.* FROM (SELECT * FROM outbox ORDER BY position LIMIT $1) AS next
       JOIN events USING (position, tenant) ORDER BY position`,
      [BATCH_SIZE],
    );
    const oldest = unsent[0]?.occurred_at ?? tx.now;
    metrics.relayLagSeconds.set(
      { service },
      Math.max(0, tx.now.getTime() - oldest.getTime()) / 1000,
    );
    if (unsent.length === 0) return 0;

    await producer.publish(unsent.map((event) => toMessage(service, event)));
    await tx.sql('DELETE FROM outbox WHERE position = ANY ($1)', [unsent.map((it) => it.position)]);
    metrics.eventsPublished.inc({ service }, unsent.length);
    return unsent.length;
  }

  async function sendBacklog(stopping?: AbortSignal): Promise<void> {
    let sent = BATCH_SIZE;
    while (sent === BATCH_SIZE && !stopping?.aborted)
      sent = await database.acrossTenants(sendBatch);
  }

  const loop = startLoop('the event relay', POLL_MS, log, sendBacklog);
  database.onEvents(() => loop.wake());
  return {
    async stop() {
      await loop.stop();
      await producer.close();
    },
  };
}

function toMessage(service: string, event: Unsent): Message {
  const envelope: Envelope = {
    specversion: '1.0',
    id: event.id,
    source: `/wardledger/${service}`,
    type: event.type,
    subject: event.key,
    time: event.occurred_at.toISOString(),
    datacontenttype: 'application/json',
    tenant: event.tenant,
    correlationid: event.correlation_id,
    actor: event.actor,
    data: event.data,
  };
  return { topic: event.topic, key: event.key, value: JSON.stringify(envelope) };
}
