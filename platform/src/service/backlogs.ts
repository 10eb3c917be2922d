import type { Runtime } from './runtime.js';

/** Reads what waits for a person from the database, so that a restart does not clear an alert. */
export async function measureBacklogs({ service, database, metrics }: Runtime): Promise<void> {
  const { parked, kinds } = await database.acrossTenants(async (tx) => ({
    parked: await tx.sql<{ open: number }>(
      'SELECT count(*)::int AS open FROM parked_events WHERE resolved_at IS NULL',
    ),
    // Those that have been read are grouped too, to bring their kind back to zero.
    kinds: await tx.sql<{ kind: string; unread: number }>(
      'SELECT kind, count(*) FILTER (WHERE read_at IS NULL)::int AS unread FROM notifications GROUP BY 1',
    ),
  }));
  for (const { open } of parked) metrics.parkedEvents.set({ service }, open);
  for (const { kind, unread } of kinds) metrics.unreadNotifications.set({ service, kind }, unread);
}
