import type { Envelope, Topic } from '@wardledger/schema/events';
import type { Database, Transaction } from '../database/index.js';
import { type Loop, sleep, startLoop } from '../lifecycle/index.js';
import type { Log, Metrics } from '../telemetry/index.js';
import type { Message, Transport } from './transport.js';

const BATCH_SIZE = 500;

/** Commits wake the relay. The poll is for those of a process that died before sending them. */
const POLL_MS = 2000;

/**
 * Under load, the relay pauses after a batch for as long as the batch took, and longer after a full
 * one. That makes batches fuller, and leaves the CPU to requests that wait for an answer. It does
 * not pause once it is far behind.
 */
const REST = { stepMs: 50, timesInABurst: 4, maxMs: 1000, whileLagUnderSeconds: 20 };

export const STORED_EVENT_COLUMNS =
  'position, tenant, id, topic, type, key, occurred_at, actor, correlation_id, traceparent, data::text';

export interface StoredEvent {
  position: string;
  tenant: string;
  id: string;
  topic: Topic;
  type: string;
  key: string;
  occurred_at: Date;
  actor: string;
  correlation_id: string;
  traceparent: string | null;
  /** As JSON text, which is sent as it is. */
  data: string;
}

/**
 * Sends the outbox to the transport, and deletes an event from it only once it has been accepted.
 */
export function startRelay(options: {
  service: string;
  database: Database;
  transport: Transport;
  log: Log;
  metrics: Metrics;
}): Pick<Loop, 'stop'> {
  const { service, database, transport, log, metrics } = options;
  const producer = transport.producer(() => sendBacklog());

  let commits = 0;
  let lagSeconds = 0;

  async function sendBatch(tx: Transaction): Promise<number> {
    // One sender at a time keeps each key's events in order. Losing this commit in a crash would
    // only send the batch again, so it need not wait for the disk.
    const locked = tx.prepared(
      `SELECT pg_advisory_xact_lock(hashtextextended('relay', 0)),
              set_config('synchronous_commit', 'off', true)`,
    );
    // Reads the outbox, and not the log past a cursor: positions commit out of order, so a cursor
    // could skip one.
    const next = tx.sql<StoredEvent>(
      `SELECT event.* FROM (SELECT position FROM outbox ORDER BY position LIMIT ${BATCH_SIZE}) AS next, LATERAL (
         SELECT ${STORED_EVENT_COLUMNS}
         FROM events WHERE position = next.position OFFSET 0) AS event
       ORDER BY next.position`,
    );
    const [, unsent] = await Promise.all([locked, next]);
    const oldest = unsent[0]?.occurred_at ?? tx.now;
    lagSeconds = Math.max(0, tx.now.getTime() - oldest.getTime()) / 1000;
    if (unsent.length === 0) return 0;

    await producer.publish(unsent.map((event) => toMessage(service, event)));
    await tx.sql('DELETE FROM outbox WHERE position = ANY ($1)', [unsent.map((it) => it.position)]);
    metrics.eventsPublished.inc({ service }, unsent.length);
    return unsent.length;
  }

  async function sendBacklog(stopping?: AbortSignal): Promise<void> {
    let sent = BATCH_SIZE;
    while (sent === BATCH_SIZE && !stopping?.aborted) {
      const [commitsBefore, startedAt] = [commits, performance.now()];
      sent = await database.acrossTenants(sendBatch);
      if (!stopping || lagSeconds >= REST.whileLagUnderSeconds) continue;
      const tookMs = performance.now() - startedAt;
      const restMs = sent === BATCH_SIZE ? tookMs * REST.timesInABurst : tookMs;
      await restWhileBusy(commitsBefore, Math.min(restMs, REST.maxMs), stopping);
    }
  }

  async function restWhileBusy(
    commitsBefore: number,
    ms: number,
    stopping: AbortSignal,
  ): Promise<void> {
    const until = performance.now() + ms;
    let seen = commitsBefore;
    while (commits > seen && performance.now() < until && !stopping.aborted) {
      seen = commits;
      await sleep(REST.stepMs, stopping);
    }
  }

  const loop = startLoop('the event relay', POLL_MS, log, sendBacklog);
  database.onEvents(() => {
    commits += 1;
    loop.wake();
  });
  return {
    async stop() {
      await loop.stop();
      await producer.close();
    },
  };
}

export function toMessage(service: string, event: StoredEvent): Message {
  const envelope: Omit<Envelope, 'data'> = {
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
    traceparent: event.traceparent ?? undefined,
  };
  const value = `${JSON.stringify(envelope).slice(0, -1)},"data":${event.data}}`;
  return { topic: event.topic, key: event.key, value };
}
