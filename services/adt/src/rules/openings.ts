// What an A01 or an A04 does: it opens a stay, reopens it, or corrects it.
import { conflict } from '@wardledger/platform/errors';
import type { Bed } from '@wardledger/schema/events';
import type { Course, HistoryEntry } from '../tables/course.js';
import {
  agrees,
  correctOpening,
  move,
  open,
  type Opening,
  outOfDate,
  remark,
  spanAt,
} from './course.js';
import { isSamePlace } from './place.js';
import { latest } from './timeline.js';

export const DATED_BEFORE_CANCELLATION =
  'The message is dated before the admission was cancelled, so the stay remains cancelled.';

export function opening(course: Course | undefined, entry: HistoryEntry): Course {
  const { at, type, location } = entry;
  const stated: Opening = {
    kind: entry.trigger === 'A01' ? 'ADMISSION' : 'REGISTRATION',
    at,
    type,
    location,
  };
  if (!course) return open(stated);

  if (course.cancelledAt) {
    const reopenedAfter = course.cancelledAt.getTime();
    if (Math.max(entry.rank[0], Date.parse(at)) < reopenedAfter)
      throw outOfDate(DATED_BEFORE_CANCELLATION);
    // Nothing of the cancelled admission carries over.
    return remark(open(stated), { reopenedAfter });
  }
  if (stated.kind === 'REGISTRATION' && course.dischargedAt && new Date(at) > course.dischargedAt) {
    throw conflict(
      'VISIT_CLOSED',
      `The visit was discharged at ${course.dischargedAt.toISOString()}, before this registration. A new visit needs a visit number of its own.`,
    );
  }
  const [first] = course.movements;
  if (stated.kind === first.kind)
    return restate(course, { ...stated, at: correctedTime(course, entry) }, entry);
  if (stated.kind === 'ADMISSION')
    return remark(admitRegistered(course, stated, entry), { registeredAt: first.at });
  // A registration that is recorded after the admission does not undo it.
  return at < first.at ? remark(course, { registeredAt: at }) : course;
}

/** The time of admission after a second A01 or A04, or undefined if that says nothing new of it. */
function correctedTime({ admittedAt }: Course, entry: HistoryEntry): string | undefined {
  const { at, timeSource, trigger, patientClass } = entry;
  // The time at which a correction was written is not a new time of admission.
  if (timeSource === 'MESSAGE') return undefined;
  if (agrees(spanAt(entry), admittedAt)) return admittedAt.toISOString();
  // A recurring patient is registered at each attendance, under one visit number.
  return trigger === 'A04' && patientClass === 'R' && new Date(at) > admittedAt ? undefined : at;
}

/**
 * An A01 for a registered visit. If the patient has been moved since arriving, as in an emergency
 * department, the earlier beds stay, and the A01's bed and class apply from its event time.
 */
function admitRegistered(
  course: Course,
  stated: Opening,
  { eventAt = stated.at }: HistoryEntry,
): Course {
  if (!hasMovedBetween(course, stated.at, eventAt)) return correctOpening(course, stated);
  const { type = 'HOSPITALIZATION', location = null } = stated;
  const admitted = correctOpening(course, { ...stated, location: undefined });
  return move(admitted, { kind: 'CLASS_CHANGE', at: eventAt, type, location });
}

/**
 * A second A01 or A04. Senders fill in the patient's current bed and class, so these correct the
 * opening only if they do not describe a later movement.
 */
function restate(course: Course, stated: Partial<Opening>, entry: HistoryEntry): Course {
  const [first, ...later] = course.movements;
  const { location, at = first.at } = stated;
  const { eventAt = entry.at } = entry;
  const isLaterClass = later.some(
    ({ kind, type }) => kind === 'CLASS_CHANGE' && type === stated.type,
  );
  const correction = { ...stated, type: isLaterClass ? undefined : stated.type };
  const isNamed = (held: { location: Bed | null }): boolean => isSamePlace(location, held.location);

  const isAboutLater = isNamed(latest(course)) || hasMovedBetween(course, at, eventAt);
  if (!location || isNamed(first) || !isAboutLater) return correctOpening(course, correction);
  const corrected = correctOpening(course, { ...correction, location: undefined });
  if (later.some(isNamed)) return corrected;
  return move(corrected, { kind: 'TRANSFER', at: eventAt, type: null, location });
}

function hasMovedBetween(
  { movements: [, ...later] }: Course,
  from: string,
  until: string,
): boolean {
  return later.some(({ at }) => from <= at && at < until);
}
