// Dead letters that are refused only because their visit is unknown, and wait for it.
import { Any, IsNull, type Transaction, type Where } from '@wardledger/platform/database';
import { type DeadLetter, DeadLetters } from './entities.js';
import type { Notice, Reading } from './notice.js';
import { opensStay } from './requirements.js';

/** The visit number that a notice may make known, by opening a stay or by renumbering one. */
export function visitOpenedBy({ trigger, visitNumber, priorVisitNumber }: Notice): string[] {
  return visitNumber && (opensStay(trigger) || priorVisitNumber) ? [visitNumber] : [];
}

export function awaiting(visitNumbers: string[]): Extract<Where<DeadLetter>, unknown[]> {
  return [
    { resolvedAt: IsNull(), awaitedVisit: Any(visitNumbers) },
    { resolvedAt: IsNull(), awaitedPriorVisit: Any(visitNumbers) },
  ];
}

/** These messages, the letters that they would set going, and those that the letters would. */
export async function withThoseWaiting<Item extends Reading>(
  tx: Transaction,
  items: readonly Item[],
  read: (letter: DeadLetter) => Item,
): Promise<Item[]> {
  const all = [...items];
  const asked = new Set<string>();
  for (;;) {
    const visits = all
      .flatMap(({ notice }) => visitOpenedBy(notice))
      .filter((it) => !asked.has(it));
    if (visits.length === 0) return all;
    for (const visit of visits) asked.add(visit);
    for (const letter of await tx.find(DeadLetters, awaiting(visits))) all.push(read(letter));
  }
}
