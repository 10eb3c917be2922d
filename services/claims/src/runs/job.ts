import { MoreThan, Not, type Transaction } from '@wardledger/platform/database';
import { isOutage, Refusal } from '@wardledger/platform/errors';
import { forEachDespiteFailures, type Job } from '@wardledger/platform/jobs';
import type { Runtime } from '@wardledger/platform/service';
import { DAY_MS, HOUR_MS } from '@wardledger/platform/time';
import { type FindSecret, Keys } from '../store/keys.js';
import { Findings, raise, type Run, Runs } from './entities.js';
import { processRun } from './process.js';
import { forgetFile, type InTenant } from './uploads.js';

/** A file that takes its process down with it must not do so for ever. */
const MAX_ATTEMPTS = 5;

/** Takes runs one at a time, oldest first, so each sees all that came before it. */
export function claimRuns(findSecret: FindSecret): Job {
  return {
    name: 'claim-runs',
    everyMs: 500,
    async run(runtime, stopping) {
      const waiting = await runtime.database.acrossTenants((tx) =>
        tx.sql<{ tenant: string; id: string }>(
          `SELECT tenant, id FROM runs WHERE status = 'RUNNING' ORDER BY id`,
        ),
      );
      await forEachDespiteFailures(waiting, ({ tenant, id }) =>
        attempt(runtime, findSecret, tenant, id, stopping),
      );
    },
  };
}

async function attempt(
  { database, log }: Runtime,
  findSecret: FindSecret,
  tenant: string,
  id: string,
  stopping?: AbortSignal,
): Promise<void> {
  const read: InTenant = (work) => database.inTenant(tenant, work);
  const run = stopping?.aborted ? undefined : await read((tx) => tx.get(Runs, id));
  if (run?.status !== 'RUNNING') return;
  if (run.attempts >= MAX_ATTEMPTS)
    return read((tx) => end(tx, run, 'The run was cut short too many times. The log says why.'));

  const begun = await read((tx) =>
    Promise.resolve(tx.save(Runs, { ...run, attempts: run.attempts + 1 })),
  );
  try {
    const done = await processRun(
      read,
      await read((tx) => Keys.open(tx, tenant, findSecret)),
      begun,
      stopping,
    );
    await read((tx) => end(tx, done, null));
  } catch (error) {
    // Neither a shutdown nor an outage is the file's fault.
    if (stopping?.aborted || isOutage(error))
      await read((tx) => Promise.resolve(tx.save(Runs, run)));
    else if (error instanceof Refusal) await read((tx) => end(tx, begun, error.message));
    else log.error({ error, runId: id }, 'a claim run failed, and will be tried again');
  }
}

/** The findings are announced with the end, so a run that started over announces each once. */
async function end(tx: Transaction, run: Run, error: string | null): Promise<void> {
  await forgetFile(tx, run.id);
  if (error !== null) await tx.sql('DELETE FROM findings WHERE run_id = $1', [run.id]);

  const counts = { ERROR: 0, WARNING: 0, INFO: 0 };
  for (let after: string | undefined; ;) {
    const findings = await tx.find(
      Findings,
      { runId: run.id, severity: Not('INFO'), ...(after && { id: MoreThan(after) }) },
      { take: 2000 },
    );
    for (const finding of findings) {
      raise(tx, { runId: run.id, invoiceId: null }, finding);
      counts[finding.severity]++;
    }
    if (!(after = findings.at(-1)?.id)) break;
  }

  const { status, rowCount } = tx.save(Runs, {
    ...run,
    status: error === null ? 'COMPLETED' : 'FAILED',
    progress: 100,
    error,
    endedAt: tx.now,
  });
  tx.emit('wardledger.claim.run-completed', run.id, {
    runId: run.id,
    succeeded: status === 'COMPLETED',
    rowCount,
    errorCount: counts.ERROR,
    warningCount: counts.WARNING,
  });
}

/** A process that dies during an upload leaves pieces that no run will ever read. */
export const abandonedUploads: Job = {
  name: 'abandoned-uploads',
  everyMs: HOUR_MS,
  async run({ database }) {
    const abandoned = await database.acrossTenants((tx) =>
      tx.sql<{ tenant: string; id: string }>(
        `SELECT DISTINCT tenant, run_id AS id FROM uploads WHERE stored_at < $1 AND run_id NOT IN (SELECT id FROM runs WHERE status = 'RUNNING')`,
        [new Date(tx.now.getTime() - DAY_MS)],
      ),
    );
    await forEachDespiteFailures(abandoned, ({ tenant, id }) =>
      database.inTenant(tenant, (tx) => forgetFile(tx, id)),
    );
  },
};
