import { canonicalJson } from '@wardledger/platform/collections';
import { OutboundError } from '@wardledger/platform/http';
import { readDate } from '@wardledger/platform/tables';
import { toInstant } from '@wardledger/platform/time';
import { isObject, textAt } from '../../formats/json.js';
import { fingerprintOf } from '../../rules/adt-event.js';
import type { Poll } from '../../tables/polls.js';

export type Position = Pick<Poll, 'cursor' | 'seenAtCursor'>;

/** The list under `name` in an answer, and whether there is more of it. */
export function pageIn(answer: unknown, name: string): { items: unknown[]; hasMore: boolean } {
  const items: unknown = isObject(answer) ? answer[name] : answer;
  if (!Array.isArray(items))
    throw new OutboundError(`The answer is not JSON with a list of "${name}".`);
  const paging = isObject(answer) && isObject(answer.pagination) ? answer.pagination : answer;
  return { items, hasMore: isObject(paging) && paging.has_more === true };
}

export function instantIn(text: string | undefined, timeZone: string): Date | undefined {
  const written = readDate(text ?? '', null);
  return typeof written === 'string' ? undefined : toInstant(written, timeZone);
}

/** Which of a page's events are new, and where the cursor may go once they are committed. */
export function advance(
  { cursor, seenAtCursor }: Position,
  page: { items: unknown[]; hasMore: boolean },
  { now, timeZone }: { now: Date; timeZone: string },
): { fresh: unknown[]; position: Position } {
  const events = page.items.map((event) => {
    const ms = instantIn(textAt(event, 'event_timestamp'), timeZone)?.getTime();
    // An event dated ahead must not carry the cursor past those that are yet to happen.
    const isPast = ms !== undefined && ms <= now.getTime();
    return { event, key: fingerprintOf(canonicalJson(event)), ms: isPast ? ms : undefined };
  });
  const times = events.flatMap(({ ms }) => ms ?? []);
  const isOldestFirst = times.every((ms, index) => ms >= (times[index - 1] ?? ms));
  // If the page is not sorted oldest first, a later page may hold older events, so the cursor waits.
  const mayPass = isOldestFirst || !page.hasMore;
  const reached = (mayPass ? times : []).reduce(
    (latest, ms) => Math.max(latest, ms),
    cursor?.getTime() ?? -Infinity,
  );

  const seen = new Set(seenAtCursor);
  return {
    fresh: events.filter(({ key }) => !seen.has(key)).map(({ event }) => event),
    position: {
      cursor: reached === -Infinity ? null : new Date(reached),
      seenAtCursor: events
        .filter(({ ms }) => ms === undefined || ms >= reached - 1000)
        .map(({ key }) => key),
    },
  };
}
