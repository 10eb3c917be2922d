// Leave of absence: A21 and A22, and their cancellations A52 and A53.
import { compareText } from '@wardledger/platform/collections';
import { badInput, conflict } from '@wardledger/platform/errors';
import type { Leave } from '@wardledger/schema/events';
import { MAX_MOVEMENTS } from '../limits.js';
import type { Course, LeaveEvent } from '../tables/course.js';
import { requireNotCancelled } from './course.js';

type Kind = LeaveEvent['kind'];

const NOUNS: Record<Kind, string> = { DEPARTURE: 'leave', RETURN: 'return from leave' };

export function addLeaveEvent(course: Course, kind: Kind, at: string): Course {
  requireNotCancelled(course);
  if (standing(course).some((it) => it.kind === kind && it.at === at)) return course;
  if (course.leaveEvents.length >= MAX_MOVEMENTS)
    throw badInput(
      'TOO_MANY_LEAVES',
      `A stay can have at most ${MAX_MOVEMENTS} departures and returns.`,
    );
  return { ...course, leaveEvents: [...course.leaveEvents, { kind, at }] };
}

/** The last departure or return of those made by that time, or of all. */
export function lastLeaveEvent(course: Course, kind: Kind, by?: string): LeaveEvent | undefined {
  return standing(course).findLast((it) => it.kind === kind && (!by || it.at <= by));
}

/** Takes back the one made at that time, else the last before it. A leave takes its return along. */
export function cancelLeaveEvent(course: Course, kind: Kind, at: string): Course {
  requireNotCancelled(course);
  const last = lastLeaveEvent(course, kind, at);
  const isRestated = course.leaveEvents.some(
    (it) => it.kind === kind && it.cancelledAt && (it.at === at || it.cancelledAt === at),
  );
  if (last?.at !== at && isRestated) return course;
  if (!last) throw conflict(`NO_${kind}`, `The stay has no ${NOUNS[kind]} to cancel.`);

  const { until } =
    (kind === 'DEPARTURE' && leavesOf(course).find(({ from }) => from === last.at)) || {};
  const isCancelled = (it: LeaveEvent): boolean =>
    it === last || (it.kind === 'RETURN' && it.at === until && !it.cancelledAt);
  return {
    ...course,
    leaveEvents: course.leaveEvents.map((it) =>
      isCancelled(it) ? { ...it, cancelledAt: at } : it,
    ),
  };
}

/** The spells on leave, oldest first. */
export function leavesOf(course: Course): Leave[] {
  return pairUp(course).leaves;
}

/** A sentence for each departure or return that fits no spell. */
export function strayLeaveEvents(course: Course): string[] {
  return pairUp(course).strays;
}

function pairUp(course: Course): { leaves: Leave[]; strays: string[] } {
  const leaves: Leave[] = [];
  const strays: string[] = [];
  if (course.leaveEvents.length === 0) return { leaves, strays };
  const events = standing(course);
  for (const at of new Set(events.map((it) => it.at))) {
    // At one instant, a patient who is away returns before leaving again.
    const order: Kind[] =
      leaves.at(-1)?.until === null ? ['RETURN', 'DEPARTURE'] : ['DEPARTURE', 'RETURN'];
    for (const kind of order.filter((kind) =>
      events.some((it) => it.at === at && it.kind === kind),
    )) {
      const open = leaves.find(({ until }) => until === null);
      if (kind === 'RETURN' && open) open.until = at;
      else if (kind === 'RETURN') strays.push(`The return at ${at} follows no leave.`);
      else if (open) strays.push(`The leave at ${at} follows one that has no return.`);
      else if (isOutside(course, at))
        strays.push(`The leave at ${at} is outside the stay, and does not count.`);
      else leaves.push({ from: at, until: null });
    }
  }
  return { leaves, strays };
}

export function isOutside({ admittedAt, dischargedAt }: Course, at: string): boolean {
  return new Date(at) < admittedAt || (dischargedAt !== null && new Date(at) > dischargedAt);
}

function standing({ leaveEvents }: Course): LeaveEvent[] {
  return leaveEvents
    .filter((it) => !it.cancelledAt)
    .sort((left, right) => compareText(left.at, right.at));
}
