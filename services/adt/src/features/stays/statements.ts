import { rankAt } from '../../rules/ranks.js';
import type { Statement } from '../../rules/stay.js';
import type { HistoryEntry } from '../../tables/course.js';

type Said = Pick<HistoryEntry, 'type' | 'location' | 'admission' | 'discharge'>;

/**
 * What a person does joins the stay's history as its message would. It is dated by the event, if that
 * is past, so that the hospital system's messages about later events still follow it.
 */
export function byPerson(
  trigger: HistoryEntry['trigger'],
  { at, now }: { at?: Date | null; now: Date },
  said: Said = {},
  details: Statement['details'] = {},
): Statement {
  const time = at ?? now;
  const isBackdated = time < now && !DATED_NOW.includes(trigger);
  const entry = {
    trigger,
    rank: rankAt(isBackdated ? time : now),
    at: time.toISOString(),
    timeSource: 'OWN',
    ...said,
  } as const;
  return { entry, details, arrival: 'PERSON' };
}

/** These overrule what came before them, so they count from when they are done. */
const DATED_NOW: readonly HistoryEntry['trigger'][] = ['A03', 'A12', 'A52', 'A53'];
