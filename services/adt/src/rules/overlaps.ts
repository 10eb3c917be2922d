// One patient cannot be an inpatient twice at once. If two stays say so, the days are billed twice.
import { DAY_MS, MINUTE_MS } from '@wardledger/platform/time';
import type { Course } from '../tables/course.js';
import { leavesOf } from './leaves.js';
import { timeline, withInpatientStatus } from './timeline.js';

/** In epoch ms. An open stay has no end. */
type Period = [from: number, until: number];

export interface Overlap {
  /** By more than a day, leave aside. A day is normal when a patient passes from one stay to the next. */
  isTooLong: boolean;
  /** While both stays are open: the earliest time at which it can become too long. */
  recheckAt?: Date;
}

export function overlapOf(left: Course, right: Course, now: Date): Overlap {
  const shared = intersect(periodsAsInpatient(left), periodsAsInpatient(right));
  const lengthBy = (end: number): number =>
    shared.reduce((sum, [from, until]) => sum + Math.max(0, Math.min(until, end) - from), 0);

  const whole = lengthBy(Infinity);
  if (whole !== Infinity) return { isTooLong: whole > DAY_MS };
  const soFar = lengthBy(now.getTime());
  if (soFar > DAY_MS) return { isTooLong: true };
  return { isTooLong: false, recheckAt: new Date(now.getTime() + DAY_MS - soFar + MINUTE_MS) };
}

/** A stay is compared with each of its patient's others, so its periods are worked out once. */
const known = new WeakMap<Course, Period[]>();

function periodsAsInpatient(course: Course): Period[] {
  const periods =
    known.get(course) ?? intersect(periodsAdmitted(course), periodsNotOnLeave(course));
  known.set(course, periods);
  return periods;
}

function periodsAdmitted(course: Course): Period[] {
  if (course.status === 'CANCELLED') return [];
  const end = course.dischargedAt?.getTime() ?? Infinity;
  return withInpatientStatus(timeline(course)).flatMap(
    ({ at, isInpatient }, index, all): Period[] => {
      const next = all[index + 1];
      return isInpatient ? [[Date.parse(at), next ? Date.parse(next.at) : end]] : [];
    },
  );
}

function periodsNotOnLeave(course: Course): Period[] {
  const periods: Period[] = [];
  let since = -Infinity;
  for (const { from, until } of leavesOf(course)) {
    periods.push([since, Date.parse(from)]);
    since = until ? Date.parse(until) : Infinity;
  }
  return [...periods, [since, Infinity]];
}

function intersect(left: readonly Period[], right: readonly Period[]): Period[] {
  return left
    .flatMap((one) =>
      right.map((other): Period => [Math.max(one[0], other[0]), Math.min(one[1], other[1])]),
    )
    .filter(([from, until]) => from < until);
}
