// A notification is closed by looking at its subject as it now stands. No change has to remember to
// close one, the order of events cannot matter, and the feed and the bill do no extra work.
import { type FindOptionsWhere, IsNull, LessThan } from 'typeorm';
import type { Transaction } from '../database/index.js';
import { forEachDespiteFailures, type Job } from '../jobs/index.js';
import { MINUTE_MS } from '../time/index.js';
import { type Notification, Notifications } from './notify.js';
import { type KindRules, lookUp } from './subjects.js';

const BATCH_SIZE = 100;

export const OPEN = { readAt: IsNull(), closedAt: IsNull() };

/**
 * Closes what is over among the newest batch of open notifications. If the batch was full, it gives
 * the last id. `later` has the subjects of those that came after the batch.
 */
export async function closeNewest(
  tx: Transaction,
  rules: KindRules,
  where: FindOptionsWhere<Notification>,
  later = new Set<string>(),
): Promise<string | undefined> {
  const open = await tx.find(
    Notifications,
    { ...where, ...OPEN },
    { order: { id: 'DESC' }, take: BATCH_SIZE },
  );
  const isOver = await lookUp(tx, open, (kind) => rules[kind]?.isOver);
  const over = open.filter(({ id, kind, subjectId }) => {
    const isReplaced = later.has(`${kind}/${subjectId}`);
    if (rules[kind]?.isReplacedByNext) later.add(`${kind}/${subjectId}`);
    return isReplaced || isOver.get(id);
  });
  if (over.length > 0)
    // Locked in order, since two readers may close the same ones at once.
    await tx.sql(
      `UPDATE notifications SET closed_at = $2 WHERE id IN (
         SELECT id FROM notifications WHERE id = ANY ($1) AND closed_at IS NULL ORDER BY id FOR UPDATE)`,
      [over.map(({ id }) => id), tx.now],
    );
  const toForget = over.flatMap((it) => rules[it.kind]?.onceFor?.(it) ?? []);
  if (toForget.length > 0)
    await tx.sql('DELETE FROM notified WHERE subject = ANY ($1)', [toForget]);
  return open.at(BATCH_SIZE - 1)?.id;
}

/** Reading the list closes the newest at once. This reaches the rest, and those that nobody reads. */
export function closingJob(rules: KindRules): Job {
  return {
    name: 'close-notifications',
    everyMs: 5 * MINUTE_MS,
    async run({ database }, stopping) {
      const tenants = await database.acrossTenants((tx) =>
        tx.sql<{ tenant: string }>(
          'SELECT DISTINCT tenant FROM notifications WHERE read_at IS NULL AND closed_at IS NULL',
        ),
      );
      await forEachDespiteFailures(tenants, async ({ tenant }) => {
        const later = new Set<string>();
        let last: string | undefined;
        do {
          const where = last ? { id: LessThan(last) } : {};
          last = await database.inTenant(tenant, (tx) => closeNewest(tx, rules, where, later));
        } while (last && !stopping?.aborted);
      });
    },
  };
}
