// A run stores its file's claims, and then judges them beside all that were stored before.
import { chunks } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { storable } from '@wardledger/platform/input';
import { Warnings } from '@wardledger/platform/tables';
import { readExport } from '../../check/export-file.js';
import { SAMPLE_WARNING } from '../../ramq/codes.js';
import type { Finding } from '../../ramq/finding.js';
import { findingsAbout } from '../../rules/judge.js';
import type { Rule } from '../../rules/rule.js';
import { claimIdentifier } from '../../store/claim-ids.js';
import { Keys } from '../../store/keys.js';
import { loadJudge } from '../../store/load-judge.js';
import { lockClaims } from '../../store/locks.js';
import { deleteSuperseded } from '../../store/superseded.js';
import { Claims } from '../../tables/claims.js';
import { Findings, type Run, Runs } from '../../tables/runs.js';
import { type InTenant, piecesOf } from './uploads.js';

/** The share of the progress figure that reading the file accounts for. */
const READING_PERCENT = 70;
const GROUPS_AT_ONCE: Record<Rule['scope'], number> = { PATIENT: 500, DAY: 1 };
const DAYS_AT_ONCE = 10;

/** Safe to run again from the start: a claim that is stored twice keeps its id. */
export async function processRun(
  inTenant: InTenant,
  keys: Keys,
  begun: Run,
  stopping?: AbortSignal,
): Promise<Run> {
  let run = begun;
  const commitStep = <Result>(
    progress: number,
    work: (tx: Transaction) => Promise<Result> | Result,
  ): Promise<Result> => {
    stopping?.throwIfAborted();
    return inTenant(async (tx) => {
      const result = await work(tx);
      tx.save(Runs, (run = { ...run, progress: Math.max(run.progress, Math.floor(progress)) }));
      return result;
    });
  };
  const saveFinding = (tx: Transaction, finding: Finding): unknown =>
    tx.save(Findings, { id: newId(), runId: run.id, ...finding });

  await inTenant((tx) => tx.sql('DELETE FROM findings WHERE run_id = $1', [run.id]));
  const judge = await inTenant(loadJudge);
  const warnings = [...(judge.usesSample ? [SAMPLE_WARNING] : []), ...judge.warnings];
  run = { ...run, progress: 0, rowCount: 0, warnings, rulesOff: judge.rulesOff };

  let bytesRead = 0;
  const open = async function* (): AsyncGenerator<Buffer> {
    let own = 0;
    for await (const piece of piecesOf(inTenant, keys, run.id)) {
      yield piece;
      bytesRead = own += piece.length;
    }
  };
  const identify = claimIdentifier(keys, run.id);
  const passedOver = new Warnings();
  const { dateOrder, sheet, encoding } = run;
  const batches = readExport(open, { dateOrder, sheet, encoding }, passedOver);
  for await (const { claims, problems } of batches) {
    const stored = claims.map(identify);
    const ids = new Map(claims.map(({ id }, index) => [id, stored[index]?.id]));
    run = { ...run, rowCount: run.rowCount + claims.length };
    await commitStep((READING_PERCENT * bytesRead) / Math.max(1, run.size), async (tx) => {
      await lockClaims(tx);
      for (const claim of stored) tx.save(Claims, claim);
      for (const problem of problems)
        saveFinding(tx, {
          ...problem,
          affectedRecords: problem.affectedRecords.map((id) => ids.get(id) ?? id),
        });
    });
  }

  run = { ...run, warnings: [...warnings, ...passedOver.list().map(storable)] };

  for (const days of chunks(
    await inTenant((tx) => groupsTouched(tx, run.id, 'DAY')),
    DAYS_AT_ONCE,
  )) {
    await commitStep(READING_PERCENT, async (tx) => {
      await lockClaims(tx);
      await deleteSuperseded(tx, run.id, days);
    });
  }

  const work = [];
  for (const scope of judge.scopes) {
    const groups = await inTenant((tx) => groupsTouched(tx, run.id, scope));
    for (const some of chunks(groups, GROUPS_AT_ONCE[scope])) work.push({ scope, some });
  }
  for (const [index, { scope, some }] of work.entries()) {
    await commitStep(
      READING_PERCENT + ((100 - READING_PERCENT) * index) / work.length,
      async (tx) => {
        const claims = await tx.findBy(Claims, scope === 'PATIENT' ? 'patient' : 'date', some);
        for (const finding of findingsAbout(
          judge,
          claims,
          (claim) => claim.runId === run.id,
          scope,
        ))
          saveFinding(tx, finding);
      },
    );
  }
  return run;
}

async function groupsTouched(
  tx: Transaction,
  runId: string,
  scope: Rule['scope'],
): Promise<string[]> {
  const column = scope === 'PATIENT' ? 'patient' : 'date';
  const rows = await tx.sql<{ key: string }>(
    `SELECT ${column}::text AS key FROM claims WHERE run_id = $1 AND ${column} IS NOT NULL GROUP BY ${column} ORDER BY min(line)`,
    [runId],
  );
  return rows.map(({ key }) => key);
}
