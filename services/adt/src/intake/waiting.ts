// Dead letters that are refused only because their visit is unknown, and wait for it.
import type { Transaction } from '@wardledger/platform/database';
import type { AdtEvent } from '../rules/adt-event.js';
import { opensStay } from '../rules/triggers.js';
import { type DeadLetter, DeadLetters } from '../tables/messages.js';

/** The visit number that an event may make known, by opening a stay or by renumbering one. */
export function visitOpenedBy({ trigger, visitNumber, priorVisitNumber }: AdtEvent): string[] {
  return visitNumber && (opensStay(trigger) || priorVisitNumber) ? [visitNumber] : [];
}

export function waitsFor(letter: DeadLetter, visitNumber: string): boolean {
  return letter.awaitedVisit === visitNumber || letter.awaitedPriorVisit === visitNumber;
}

const OPEN_LETTERS = [
  ['awaited_visit', 1],
  ['awaited_prior_visit', 1],
  ['fingerprint', 2],
]
  .map(
    ([
      column,
      parameter,
    ]) => `SELECT id FROM unnest((SELECT $${parameter}::text[])) AS wanted, LATERAL (
      SELECT id FROM dead_letters WHERE resolved_at IS NULL AND ${column} = wanted OFFSET 0) AS letter`,
  )
  .join(' UNION ALL ');

/** The unresolved letters that wait for one of these visits, or that are one of these messages. */
export async function openLetters(
  tx: Transaction,
  visitNumbers: string[],
  { fingerprints = [], forUpdate = false }: { fingerprints?: string[]; forUpdate?: boolean } = {},
): Promise<DeadLetter[]> {
  const found = await tx.prepared<{ id: string }>(OPEN_LETTERS, [visitNumbers, fingerprints]);
  const letters = await tx.findBy(
    DeadLetters,
    'id',
    found.map(({ id }) => id),
    { forUpdate },
  );
  return letters.filter(({ resolvedAt }) => resolvedAt === null);
}
