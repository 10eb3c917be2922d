// What an A03 and an A13 do.
import { conflict } from '@wardledger/platform/errors';
import type { Course, HistoryEntry, Span } from '../tables/course.js';
import { agrees, end, outOfDate, resume, spanAt } from './course.js';

/** A second A03 corrects the first, but only with a time of discharge that it states as such. */
export function discharge(course: Course, entry: HistoryEntry): Course {
  const { at, timeSource, rank, isUndated } = entry;
  const stated = spanAt(entry);
  const recordedAt = new Date(rank[0]);
  const { dischargedAt, dischargeRecordedAt } = course;
  if (!dischargedAt) return end(course, timeOfDischarge(course, stated), recordedAt);

  if (agrees(stated, dischargedAt) || (dischargeRecordedAt && recordedAt < dischargeRecordedAt))
    return course;
  if (timeSource === 'OWN') return end(course, timeOfDischarge(course, stated), recordedAt);
  const isOnlyItsDate = timeSource === 'MESSAGE' || (!isUndated && Date.parse(at) === rank[0]);
  if (isOnlyItsDate) return course;
  throw conflict(
    'ALREADY_DISCHARGED',
    `The stay is already discharged, and ${at} is not given as a time of discharge.`,
  );
}

/** A day with no hour begins before an admission on that day, and then takes its time. */
export function timeOfDischarge({ admittedAt }: Pick<Course, 'admittedAt'>, stated: Span): Date {
  return agrees(stated, admittedAt) ? admittedAt : new Date(stated.from);
}

/** `isOvertaken` says that the discharge in force comes after the A13 in the history. */
export function cancelDischarge(course: Course, entry: HistoryEntry, isOvertaken: boolean): Course {
  const { dischargedAt, dischargeRecordedAt } = course;
  const datedAt = new Date(entry.rank[0]);
  // With no EVN-2 to date it, its time may be that of the discharge that it cancels.
  const namesIt = entry.isUndated && entry.at === dischargedAt?.toISOString();
  if (dischargeRecordedAt && (isOvertaken || datedAt < dischargeRecordedAt) && !namesIt) {
    throw outOfDate(
      `The cancellation of ${datedAt.toISOString()} was recorded before the discharge, which stands.`,
    );
  }
  return resume(course);
}
