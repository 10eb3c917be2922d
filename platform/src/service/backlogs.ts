import type { Consumer } from '../events/index.js';
import type { Runtime } from '../runtime/index.js';

/**
 * Measures the backlogs from the database at each scrape, so that neither a restart nor a stuck
 * relay can hide one.
 */
export async function measureBacklogs({ service, database, metrics }: Runtime): Promise<void> {
  const { unsent, parked, kinds } = await database.acrossTenants(async (tx) => ({
    unsent: await tx.sql<{ seconds: number }>(
      `SELECT greatest(0, extract(epoch FROM $1 - min(occurred_at)))::float8 AS seconds FROM events
       WHERE position = (SELECT min(position) FROM outbox)`,
      [tx.now],
    ),
    parked: await tx.sql<{ open: number }>(
      'SELECT count(*)::int AS open FROM parked_events WHERE resolved_at IS NULL',
    ),
    // Kinds with nothing unread are counted too, so that their gauge returns to zero.
    kinds: await tx.sql<{ kind: string; unread: number }>(
      'SELECT kind, count(*) FILTER (WHERE read_at IS NULL AND closed_at IS NULL)::int AS unread FROM notifications GROUP BY 1',
    ),
  }));
  for (const { seconds } of unsent) metrics.relayLagSeconds.set({ service }, seconds);
  for (const { open } of parked) metrics.parkedEvents.set({ service }, open);
  for (const { kind, unread } of kinds) metrics.unreadNotifications.set({ service, kind }, unread);
}

export async function measureLag({ service, metrics }: Runtime, consumer: Consumer): Promise<void> {
  metrics.consumerLagEvents.set({ service }, await consumer.lag());
}
