import { canonicalJson } from '@wardledger/platform/collections';
import { OutboundError } from '@wardledger/platform/http';
import { readDate } from '@wardledger/platform/tables';
import { toInstant } from '@wardledger/platform/time';
import { isObject, textAt } from '../../formats/json.js';
import { fingerprintOf } from '../../rules/adt-event.js';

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

export interface Position {
  /** The latest timestamp that this poll has reached. It starts before the stored cursor. */
  reached: Date | null;
  /** The fingerprints of the events taken, each with its timestamp in epoch ms if that is in the past. */
  seen: Map<string, number | undefined>;
}

/** Which of a page's events are new, and how far the poll has got once they are committed. */
export function advance(
  { reached: before, seen }: Position,
  page: { items: unknown[]; hasMore: boolean },
  { now, timeZone }: { now: Date; timeZone: string },
): { fresh: unknown[]; reached: Date | null; listed: Position['seen'] } {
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
    before?.getTime() ?? -Infinity,
  );

  return {
    fresh: events.filter(({ key }) => !seen.has(key)).map(({ event }) => event),
    reached: reached === -Infinity ? null : new Date(reached),
    listed: new Map(events.map(({ key, ms }) => [key, ms])),
  };
}

export function readSeen(stored: readonly string[]): Position['seen'] {
  return new Map(
    stored.map((entry) => {
      const [key = '', ms] = entry.split('@');
      return [key, ms ? Number(ms) : undefined];
    }),
  );
}

/** Those that a poll starting at `from` may be given again. */
export function storeSeen(seen: Position['seen'], from: Date | null): string[] {
  // An API may round `since` down to the second.
  const earliest = (from?.getTime() ?? -Infinity) - 1000;
  return [...seen].flatMap(([key, ms]) =>
    ms === undefined ? key : ms >= earliest ? `${key}@${ms}` : [],
  );
}
