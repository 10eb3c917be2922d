// Work outside the database that a change calls for, such as a mail or a call to another system.
// It is queued in the change's transaction, and tried until it is done: at least once.
import type { Role } from '../auth/index.js';
import { newId, table, type Writes } from '../database/index.js';
import { OutboundError } from '../http/index.js';
import {
  forEachDespiteFailures,
  type Job,
  KILLED_TOO_OFTEN,
  unlessItKills,
} from '../jobs/index.js';
import { backoffMs } from '../lifecycle/index.js';
import { notify } from '../notifications/index.js';
import type { Runtime } from '../runtime/index.js';
import { HOUR_MS, latestPossible, SECOND_MS } from '../time/index.js';

/** With the waits below, about two days. */
const MAX_ATTEMPTS = 56;
const TASKS_IN_TURN = 200;

export interface OutboundTask {
  id: string;
  kind: string;
  subjectId: string;
  recipient: string | null;
  attempts: number;
  /** Null once it is done, or has been given up. */
  nextAt: Date | null;
  doneAt: Date | null;
  error: string | null;
}

/** The table and its job go by `errands`, a name that stored data and metrics rely on. */
export const OutboundTasks = table<OutboundTask>('errands', {
  id: 'id',
  kind: 'text',
  subjectId: 'id',
  recipient: 'text',
  attempts: 'integer',
  nextAt: 'instant',
  doneAt: 'instant',
  error: 'text',
});

/**
 * Does one task. It may return the reason why there was nothing to do, and nobody is notified of
 * that.
 */
export type OutboundTaskHandler = (
  runtime: Runtime,
  tenant: string,
  task: OutboundTask,
) => Promise<string | void>;

class NothingToDo extends OutboundError {}

export function queueOutboundTask(
  writes: Writes,
  kind: string,
  subjectId: string,
  recipient: string | null = null,
): OutboundTask {
  return writes.save(OutboundTasks, {
    id: newId(),
    kind,
    subjectId,
    recipient,
    attempts: 0,
    nextAt: writes.now,
    doneAt: null,
    error: null,
  });
}

/** `roles` are told of an outbound task that is given up. */
export function outboundTaskJob(handlers: Record<string, OutboundTaskHandler>, roles: Role[]): Job {
  async function attempt(
    runtime: Runtime,
    tenant: string,
    id: string,
  ): Promise<OutboundError | undefined> {
    const task = await runtime.database.inTenant(tenant, (tx) => tx.get(OutboundTasks, id));
    const handler = handlers[task?.kind ?? ''];
    if (!task || !handler) return undefined;

    const failure = await unlessItKills(
      runtime,
      { tenant, id },
      () => handler(runtime, tenant, task),
      () => Promise.reject(new OutboundError(`It ${KILLED_TOO_OFTEN}.`)),
    ).then(
      (reason) => (reason ? new NothingToDo(reason) : undefined),
      (error: unknown) => {
        if (error instanceof OutboundError) return error;
        runtime.log.error({ error, taskId: id }, 'an outbound task failed');
        return new OutboundError('There was a fault on our side.', true);
      },
    );
    await runtime.database.inTenant(tenant, (tx) =>
      Promise.resolve(record(tx, task, failure, roles)),
    );
    return failure;
  }

  return {
    name: 'errands',
    everyMs: 2 * SECOND_MS,
    async run(runtime, stopping) {
      const due = await runtime.database.acrossTenants((tx) =>
        tx.sql<{ tenant: string; id: string; kind: string }>(
          `SELECT tenant, id, kind FROM (
             SELECT *, row_number() OVER (PARTITION BY tenant, kind ORDER BY next_at, id) AS place
             FROM errands WHERE next_at <= $1 OR next_at > $3) AS due
           WHERE place <= $2 ORDER BY place`,
          [tx.now, TASKS_IN_TURN, latestPossible(tx.now, HOUR_MS)],
        ),
      );
      // After a transient failure, that tenant's other tasks of the kind wait for the next turn, so
      // that a dead server delays nobody else.
      const down = new Set<string>();
      await forEachDespiteFailures(due, async ({ tenant, id, kind }) => {
        if (stopping?.aborted || down.has(`${kind}/${tenant}`)) return;
        if ((await attempt(runtime, tenant, id))?.isTransient) down.add(`${kind}/${tenant}`);
      });
    },
  };
}

function record(
  writes: Writes,
  task: OutboundTask,
  failure: OutboundError | undefined,
  roles: Role[],
): void {
  const attempts = task.attempts + 1;
  const waitMs = Math.min(
    HOUR_MS,
    Math.max(backoffMs(attempts, 10 * SECOND_MS, HOUR_MS), failure?.retryAfterMs ?? 0),
  );
  const nextAt =
    failure?.isTransient && attempts < MAX_ATTEMPTS
      ? new Date(writes.now.getTime() + waitMs)
      : null;
  writes.save(OutboundTasks, {
    ...task,
    attempts,
    nextAt,
    doneAt: failure ? null : writes.now,
    error: failure?.message ?? null,
  });
  if (failure && !nextAt && !(failure instanceof NothingToDo)) {
    const message = `A delivery (${task.kind}) has been given up. ${failure.message}`;
    notify(writes, {
      kind: 'DELIVERY_FAILED',
      parameters: { delivery: task.kind, detail: failure.message },
      roles,
      subjectId: task.subjectId,
      message,
    });
  }
}
