// What an A08 does to a stay: it corrects the times that it states, and never discharges or transfers.
import { Refusal } from '@wardledger/platform/errors';
import { dayIn } from '@wardledger/platform/time';
import type { Course, HistoryEntry, Span } from '../tables/course.js';
import { agrees, correctOpening, end, remark } from './course.js';
import { timeOfDischarge } from './discharges.js';

/** What it states and cannot change is remembered, and shows as a doubt. */
export function update(course: Course, entry: HistoryEntry): Course {
  if (course.status === 'CANCELLED') return course;
  const { dischargedAt, dischargeRecordedAt, remarks } = course;
  const datedAt = new Date(entry.rank[0]);
  const events = arrivalAndAdmission(course);
  const isOnEitherDay = ({ from }: Span): boolean =>
    events.some(
      (at) => dayIn(at, entry.timeZone ?? 'UTC') === dayIn(from, entry.timeZone ?? 'UTC'),
    );
  const isNewAdmission = (span: Span): boolean =>
    !agrees(span, course.admittedAt) && !isOnEitherDay(span);
  const isNewDischarge = (span: Span): boolean =>
    !dischargedAt || (!agrees(span, dischargedAt) && datedAt >= (dischargeRecordedAt ?? datedAt));

  const admission = ifNew(entry.admission, isNewAdmission);
  const discharge = ifNew(entry.discharge, isNewDischarge);
  const corrections = entry.mayCorrect
    ? {
        admission: events.length === 0 ? admission : undefined,
        discharge: dischargedAt ? discharge : undefined,
      }
    : {};
  const corrected = tryToCorrect(course, corrections, datedAt);
  const applied = corrected ? corrections : {};

  return remark(corrected ?? course, {
    update: {
      datedAt: datedAt.toISOString(),
      location: entry.location ?? undefined,
      admission: applied.admission
        ? undefined
        : entry.admission
          ? admission
          : remarks.update?.admission,
      // On an open stay only the latest A08 counts, and one with no discharge time says that it is open.
      discharge: applied.discharge
        ? undefined
        : entry.discharge || !dischargedAt
          ? discharge
          : remarks.update?.discharge,
    },
  });
}

function ifNew(span: Span | undefined, isNew: (span: Span) => boolean): Span | undefined {
  return span && isNew(span) ? span : undefined;
}

/**
 * For a visit that was registered before it was admitted, the times of both. PV1-44 may then mean
 * either, so an A08 must not move the first room day. Empty for any other stay.
 */
function arrivalAndAdmission({ movements: [first, ...later], remarks }: Course): string[] {
  const admissions = later.filter(
    ({ kind, type }) => kind === 'CLASS_CHANGE' && type !== 'AMBULATORY',
  );
  const beganAsVisit = first.kind === 'REGISTRATION' || first.type === 'AMBULATORY';
  if (!remarks.registeredAt && !(beganAsVisit && admissions.length > 0)) return [];
  return [remarks.registeredAt ?? first.at, first.at, ...admissions.map(({ at }) => at)];
}

interface Times {
  admission?: Span;
  discharge?: Span;
}

/** Both times are changed at once, since either alone may put the discharge before the admission. */
export function correctTimes(
  course: Course,
  { admission, discharge }: Times,
  datedAt: Date,
): Course {
  const admittedAt = admission ? new Date(admission.from) : course.admittedAt;
  const ended = discharge
    ? end({ ...course, admittedAt }, timeOfDischarge({ admittedAt }, discharge), datedAt)
    : course;
  return admission ? correctOpening(ended, { at: admission.from }) : ended;
}

function tryToCorrect(course: Course, times: Times, datedAt: Date): Course | undefined {
  try {
    return correctTimes(course, times, datedAt);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
