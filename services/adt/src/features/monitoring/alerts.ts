import { indexBy } from '@wardledger/platform/collections';
import { IsNull, newId, type Transaction } from '@wardledger/platform/database';
import { forEachDespiteFailures, type Job } from '@wardledger/platform/jobs';
import { notify } from '@wardledger/platform/notifications';
import { DAY_MS, MINUTE_MS, SECOND_MS } from '@wardledger/platform/time';
import { type Monitor, monitorOf, SLOW_MS } from '../../intake/monitor.js';
import { type Alert, Alerts, type Pulse, Pulses } from '../../tables/monitoring.js';
import { type Source, Sources } from '../../tables/sources.js';

const MAX_DEAD_LETTERS = 10;

/** Senders reconnect, so a lost connection is given a while; and a slow spell is remembered as long. */
const GRACE_MS = 5 * MINUTE_MS;

export const ALERT_CHECK_MS = 30 * SECOND_MS;

type Condition = Pick<Alert, 'kind' | 'sourceId' | 'message'> & { sender: string };

/** A source that has never sent anything is not yet a feed, and raises nothing. */
function conditionsOf({ id: sourceId, application }: Source, pulse: Pulse, now: Date): Condition[] {
  const isOlder = (time: Date | null, ageMs: number): boolean =>
    time !== null && now.getTime() - time.getTime() > ageMs;
  const holding: [boolean, Alert['kind'], string][] = [
    [
      isOlder(pulse.receivedAt, DAY_MS),
      'FEED_SILENT',
      `Nothing has come from ${application} for 24 hours. It may be down.`,
    ],
    [
      isOlder(pulse.connectedAt, GRACE_MS) && isOlder(pulse.receivedAt, GRACE_MS),
      'HL7_DISCONNECTED',
      `The HL7 connection from ${application} has been down for 5 minutes. Check the network.`,
    ],
    [
      pulse.slowAt !== null && !isOlder(pulse.slowAt, GRACE_MS),
      'PROCESSING_SLOW',
      `A message from ${application} took more than ${SLOW_MS / SECOND_MS} seconds to process.`,
    ],
  ];
  return holding
    .filter(([holds]) => holds)
    .map(([, kind, message]) => ({ kind, sourceId, message, sender: application }));
}

async function checkTenant(tx: Transaction, monitor: Monitor): Promise<void> {
  const stored = indexBy(await tx.find(Pulses), ({ id }) => id);
  const conditions = (await tx.find(Sources, { enabled: true })).flatMap((source) =>
    conditionsOf(
      source,
      tx.save(Pulses, monitor.pulseOf(source.id, stored.get(source.id))),
      tx.now,
    ),
  );
  const backlog = await tx.sql('SELECT FROM dead_letters WHERE resolved_at IS NULL LIMIT $1', [
    MAX_DEAD_LETTERS + 1,
  ]);
  if (backlog.length > MAX_DEAD_LETTERS) {
    const message = `More than ${MAX_DEAD_LETTERS} messages are waiting in the dead-letter queue.`;
    conditions.push({ kind: 'DEAD_LETTER_BACKLOG', sourceId: null, message, sender: '' });
  }

  const keyOf = ({ kind, sourceId }: Pick<Alert, 'kind' | 'sourceId'>): string =>
    `${kind}/${sourceId}`;
  const over = indexBy(await tx.find(Alerts, { clearedAt: IsNull() }), keyOf);
  for (const { sender, ...condition } of conditions) {
    if (over.delete(keyOf(condition))) continue;
    tx.save(Alerts, { id: newId(), ...condition, raisedAt: tx.now, clearedAt: null });
    notify(tx, {
      kind: condition.kind,
      parameters: { sender },
      roles: ['INTEGRATION'],
      subjectId: condition.sourceId,
      message: condition.message,
    });
  }
  for (const alert of over.values()) tx.save(Alerts, { ...alert, clearedAt: tx.now });
}

/** Raises each alert once, and clears it when its cause has gone. */
export const feedAlerts: Job = {
  name: 'feed-alerts',
  everyMs: ALERT_CHECK_MS,
  async run(runtime) {
    const monitor = monitorOf(runtime);
    const { database } = runtime;
    const tenants = await database.acrossTenants((tx) =>
      tx.sql<{ tenant: string }>(
        `SELECT tenant FROM sources
         UNION SELECT tenant FROM dead_letters WHERE resolved_at IS NULL
         UNION SELECT tenant FROM alerts WHERE cleared_at IS NULL`,
      ),
    );
    await forEachDespiteFailures(tenants, ({ tenant }) =>
      database.inTenant(tenant, (tx) => checkTenant(tx, monitor)),
    );

    // So that a restart does not make a silent feed look new.
    const [all] = await database.acrossTenants((tx) =>
      tx.sql<{ latest: Date | null }>('SELECT max(received_at) AS latest FROM pulses'),
    );
    if (all?.latest) monitor.noteLatest(all.latest);
  },
};
