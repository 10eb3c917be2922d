import { badInput } from '@wardledger/platform/errors';
import { addDays, type Day } from '@wardledger/platform/time';
import type { Period } from '../tables/period.js';

export const ALWAYS: Period = { active: true, effectiveFrom: null, effectiveUntil: null };

export function isInForce({ active, effectiveFrom, effectiveUntil }: Period, day: Day): boolean {
  return active && (effectiveFrom ?? day) <= day && day <= (effectiveUntil ?? day);
}

export function overlaps(left: Period, right: Period): boolean {
  const endsBefore = (one: Period, other: Period): boolean =>
    one.effectiveUntil !== null &&
    other.effectiveFrom !== null &&
    one.effectiveUntil < other.effectiveFrom;
  return left.active && right.active && !endsBefore(left, right) && !endsBefore(right, left);
}

/**
 * A price that starts later than one with no end takes over from it, which then ends the day
 * before. Gives the versions that this changes, or undefined if two would hold on one day.
 */
export function makeRoomFor<Version extends Period & { id: string }>(
  next: Version,
  versions: readonly Version[],
): Version[] | undefined {
  const { effectiveFrom: from, effectiveUntil } = next;
  const rivals = versions.filter(
    (it) => it.id !== next.id && (overlaps(it, next) || it.effectiveFrom === from),
  );
  const givesWay = (rival: Period): boolean =>
    from !== null &&
    effectiveUntil === null &&
    rival.effectiveUntil === null &&
    (rival.effectiveFrom ?? '') < from;
  return rivals.every(givesWay)
    ? rivals.map((it) => ({ ...it, effectiveUntil: addDays(from ?? '', -1) }))
    : undefined;
}

export function endsBeforeItBegins({ effectiveFrom, effectiveUntil }: Period): boolean {
  return effectiveFrom !== null && effectiveUntil !== null && effectiveUntil < effectiveFrom;
}

export function checkPeriod(period: Period): void {
  if (endsBeforeItBegins(period))
    throw badInput(
      'INVALID_PERIOD',
      'effectiveUntil must not be before effectiveFrom.',
      'effectiveUntil',
    );
}
