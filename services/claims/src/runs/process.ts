// A run stores its file's claims, and then judges them beside all that were stored before.
import { chunks } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { SAMPLE_WARNING } from '../check/codes.js';
import { readExport } from '../check/export-file.js';
import type { Finding } from '../check/finding.js';
import type { Judge } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import { loadJudge } from '../setup/entities.js';
import { Claims, identifier, type StoredClaim } from '../store/claims.js';
import type { Keys } from '../store/keys.js';
import { forgetSuperseded } from '../store/superseded.js';
import { Findings, type Run, Runs } from './entities.js';
import { type InTenant, piecesOf } from './uploads.js';

/** Of the progress that is shown, the part that goes to reading. */
const READING_PERCENT = 70;
const GROUPS_AT_ONCE: Record<Rule['scope'], number> = { PATIENT: 500, DAY: 1 };
const DAYS_AT_ONCE = 10;

/** Starting over is safe: a claim that is stored again is the same claim. */
export async function processRun(
  read: InTenant,
  keys: Keys,
  begun: Run,
  stopping?: AbortSignal,
): Promise<Run> {
  let run = begun;
  const step = <Result>(
    progress: number,
    work: (tx: Transaction) => Promise<Result> | Result,
  ): Promise<Result> => {
    stopping?.throwIfAborted();
    return read(async (tx) => {
      const result = await work(tx);
      tx.save(Runs, (run = { ...run, progress: Math.max(run.progress, Math.floor(progress)) }));
      return result;
    });
  };
  const keep = (tx: Transaction, finding: Finding): unknown =>
    tx.save(Findings, { id: newId(), runId: run.id, ...finding });

  await read((tx) => tx.sql('DELETE FROM findings WHERE run_id = $1', [run.id]));
  const judge = await read(loadJudge);
  const warnings = [...(judge.usesSample ? [SAMPLE_WARNING] : []), ...judge.warnings];
  run = { ...run, progress: 0, rowCount: 0, warnings };

  let bytesRead = 0;
  const open = async function* (): AsyncGenerator<Buffer> {
    let own = 0;
    for await (const piece of piecesOf(read, keys, run.id)) {
      yield piece;
      bytesRead = own += piece.length;
    }
  };
  const identify = identifier(keys, run.id);
  for await (const { claims, problems } of readExport(open, run.dateOrder)) {
    const stored = claims.map(identify);
    const ids = new Map(claims.map(({ id }, index) => [id, stored[index]?.id]));
    run = { ...run, rowCount: run.rowCount + claims.length };
    await step((READING_PERCENT * bytesRead) / Math.max(1, run.size), async (tx) => {
      await lockClaims(tx);
      for (const claim of stored) tx.save(Claims, claim);
      for (const problem of problems)
        keep(tx, {
          ...problem,
          affectedRecords: problem.affectedRecords.map((id) => ids.get(id) ?? id),
        });
    });
  }

  for (const days of chunks(await read((tx) => groupsTouched(tx, run.id, 'DAY')), DAYS_AT_ONCE)) {
    await step(READING_PERCENT, async (tx) => {
      await lockClaims(tx);
      await forgetSuperseded(tx, run.id, days);
    });
  }

  const work = [];
  for (const scope of judge.scopes) {
    const groups = await read((tx) => groupsTouched(tx, run.id, scope));
    for (const some of chunks(groups, GROUPS_AT_ONCE[scope])) work.push({ scope, some });
  }
  for (const [index, { scope, some }] of work.entries()) {
    await step(READING_PERCENT + ((100 - READING_PERCENT) * index) / work.length, async (tx) => {
      const claims = await tx.findBy(Claims, scope === 'PATIENT' ? 'patient' : 'date', some);
      for (const finding of findingsAbout(judge, claims, (claim) => claim.runId === run.id, scope))
        keep(tx, finding);
    });
  }
  return run;
}

/** Files and invoices may hold the same claims, and must not write them in different orders. */
export function lockClaims(tx: Transaction): Promise<void> {
  return tx.lock(['claims']);
}

/** Older claims take part, but a finding must be about at least one of the subject's. */
export function findingsAbout(
  judge: Judge,
  claims: StoredClaim[],
  isSubject: (claim: StoredClaim) => boolean,
  scope?: Rule['scope'],
): Finding[] {
  const subjects = new Set(claims.filter(isSubject).map(({ id }) => id));
  const inFileOrder = claims.toSorted((left, right) => left.line - right.line);
  return [...judge.findingsOn(inFileOrder, scope)].filter(({ affectedRecords }) =>
    affectedRecords.some((id) => subjects.has(id)),
  );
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
