// Review flags: one for each finding, and one for each doubt for as long as that holds.
import { newId, SYSTEM, type Writes } from '@wardledger/platform/database';
import { keyOf } from '../rules/assessment.js';
import type { Finding } from '../rules/findings.js';
import { type Flag, Flags, UNRESOLVED } from '../tables/review.js';
import type { Doubt, RaisedDoubt, Stay } from '../tables/stays.js';

export function flagFinding(writes: Writes, admissionId: string, [kind, message]: Finding): void {
  writes.save(Flags, {
    id: newId(),
    admissionId,
    kind,
    isDoubt: false,
    message,
    raisedAt: writes.now,
    ...UNRESOLVED,
  });
}

/**
 * Opens a flag for each doubt that is new, and closes those of the doubts that the stay had `before`
 * and has no longer. A dismissed doubt stays dismissed while it holds.
 */
export function flagDoubts(
  writes: Writes,
  stay: Stay,
  before: readonly RaisedDoubt[],
  doubts: readonly Doubt[],
): RaisedDoubt[] {
  if (before.length === 0 && doubts.length === 0) return stay.doubts;
  const known = new Map(stay.doubts.map((it) => [keyOf(it), it]));
  const holding = new Map<string, RaisedDoubt>();
  for (const doubt of doubts) {
    const key = keyOf(doubt);
    if (holding.has(key)) continue;
    const { isInherited, ...raised }: RaisedDoubt = known.get(key) ?? {
      ...doubt,
      flagId: newId(),
      raisedAt: writes.now.toISOString(),
    };
    const isUnflagged = !known.has(key) || isInherited;
    if (isUnflagged && !raised.isDismissed) writes.save(Flags, flagOf(stay, raised));
    holding.set(key, isInherited ? { ...doubt, ...raised } : raised);
  }

  const dismissed = stay.doubts.filter(({ isDismissed }) => isDismissed);
  const kept = new Set([...holding.values(), ...dismissed].map(({ flagId }) => flagId));
  for (const cleared of before.filter((it) => !kept.has(it.flagId) && !it.isDismissed)) {
    writes.save(Flags, {
      ...flagOf(stay, cleared),
      resolvedAt: writes.now,
      resolvedByName: SYSTEM.name,
      resolutionNotes: 'It no longer holds.',
    });
  }
  return [...holding.values()];
}

function flagOf({ id: admissionId }: Stay, { flagId, kind, message, raisedAt }: RaisedDoubt): Flag {
  return {
    id: flagId,
    admissionId,
    kind,
    isDoubt: true,
    message,
    raisedAt: new Date(raisedAt),
    ...UNRESOLVED,
  };
}
