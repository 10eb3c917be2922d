// For each fact the latest message wins, whatever the order of arrival.
import type { Rank, Ranks } from '../tables/ranks.js';
import type { AdtEvent } from './adt-event.js';

/** Dated by EVN-2, else EVN-6, else MSH-7. A message from the future ranks at its receipt. */
export function rankOf({ recordedAt, occurredAt, sentAt, at }: AdtEvent, receivedAt: Date): Rank {
  const datedAt = recordedAt ?? occurredAt ?? sentAt ?? at ?? receivedAt;
  if (datedAt > receivedAt) return rankAt(receivedAt);
  const sentMs = (sentAt ?? recordedAt ?? receivedAt).getTime();
  return [datedAt.getTime(), Math.min(sentMs, receivedAt.getTime())];
}

export function rankAt(time: Date): Rank {
  return [time.getTime(), time.getTime()];
}

export function compareRanks(left: Rank, right: Rank): number {
  return left[0] - right[0] || left[1] - right[1];
}

/** Of two messages with one rank, the one that arrives last wins. */
export function isLatest(rank: Rank, known: Rank | undefined): boolean {
  return !known || compareRanks(rank, known) >= 0;
}

/** Takes each of the changes that no later message has overtaken. Undefined is no change. */
export function withLatest<Field extends string, Row extends { ranks: Ranks<Field> }>(
  row: Row,
  changes: Partial<Record<Field, unknown>>,
  rank: Rank,
): Row {
  const ranks = { ...row.ranks };
  const changed: Record<string, unknown> = { ...row };
  changed.ranks = ranks;
  for (const field of Object.keys(changes) as Field[]) {
    if (changes[field] === undefined || !isLatest(rank, ranks[field])) continue;
    changed[field] = changes[field];
    ranks[field] = rank;
  }
  return changed as Row;
}
