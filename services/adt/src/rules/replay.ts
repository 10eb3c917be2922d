// A stay's course is what its history gives when that is applied in the order of its dates. So the
// order in which the messages arrived never matters.
import { Refusal } from '@wardledger/platform/errors';
import type { Course, HistoryEntry } from '../tables/course.js';
import { cancel, correctOpening, move, OUT_OF_DATE, outOfDate, remark } from './course.js';
import { cancelDischarge, discharge } from './discharges.js';
import { addLeaveEvent, cancelLeaveEvent } from './leaves.js';
import { opening } from './openings.js';
import { cancelTransfer, transfer } from './transfers.js';
import { opensStay } from './triggers.js';
import { correctTimes, update } from './updates.js';

export const UNKNOWN_VISIT = 'UNKNOWN_VISIT';

/** A later entry may supply what these lack: the admission, an earlier one, or the discharge. */
const WORTH_HOLDING = [UNKNOWN_VISIT, 'DISCHARGE_BEFORE_ADMISSION', 'NOT_DISCHARGED'];

export interface Replay {
  course: Course | undefined;
  /** The entries that could not be applied, each with the reason. */
  refused: Map<HistoryEntry, Refusal>;
}

export function replay(base: Course | undefined, entries: readonly HistoryEntry[]): Replay {
  let course = base;
  const refused = new Map<HistoryEntry, Refusal>();
  function attempt(entry: HistoryEntry, isOvertaken: boolean): boolean {
    const result = tryStep(course, entry, isOvertaken);
    if (result instanceof Refusal) refused.set(entry, result);
    else {
      course = result;
      refused.delete(entry);
    }
    return !refused.has(entry);
  }

  for (const entry of entries) {
    // What was said of an admission that is cancelled has nothing to do with the next.
    if (entry.trigger === 'A11' || (course?.cancelledAt && opensStay(entry.trigger)))
      refused.clear();
    // An A08 that is dated before the opening message says nothing that counts.
    if (!course && entry.trigger === 'A08') continue;
    if (!attempt(entry, false)) continue;
    for (const [held, { reason }] of [...refused])
      if (WORTH_HOLDING.includes(reason)) attempt(held, entry.trigger === 'A03');
  }
  if (!course || refused.size === 0) return { course, refused };
  const unapplied = [...refused].map(([entry, refusal]) => describe(entry, refusal));
  return {
    course: remark(course, { unapplied: [...(course.remarks.unapplied ?? []), ...unapplied] }),
    refused,
  };
}

function describe(
  { trigger, rank }: HistoryEntry,
  { reason, message }: Refusal,
): { isOutOfDate: boolean; message: string } {
  if (reason === OUT_OF_DATE) return { isOutOfDate: true, message };
  const what = trigger === 'CORRECTION' ? 'correction' : trigger;
  return {
    isOutOfDate: false,
    message: `The ${what} of ${new Date(rank[0]).toISOString()} was not applied. ${message}`,
  };
}

export function tryStep(
  course: Course | undefined,
  entry: HistoryEntry,
  isOvertaken = false,
): Course | Refusal {
  try {
    return noteClass(step(course, entry, isOvertaken), entry);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

function noteClass(course: Course, { patientClass }: HistoryEntry): Course {
  if (!patientClass || course.movements[0].kind !== 'REGISTRATION') return course;
  return remark(course, { isSaidInpatient: patientClass === 'I' });
}

/** What one entry does. A hospital system may restate what we know; that is no fault. */
function step(course: Course | undefined, entry: HistoryEntry, isOvertaken: boolean): Course {
  const { trigger, at, type, location } = entry;
  const datedAt = new Date(entry.rank[0]);
  if (opensStay(trigger)) return opening(course, entry);
  if (!course && trigger === 'A11')
    throw outOfDate(
      `The cancellation of ${datedAt.toISOString()} was recorded before the admission, which stands.`,
    );
  if (!course) throw new Refusal('NOT_FOUND', UNKNOWN_VISIT, 'The visit has not been admitted.');

  switch (trigger) {
    case 'A02':
    case 'A17':
      return transfer(course, entry);
    case 'A03':
      return discharge(course, entry);
    case 'A06':
    case 'A07': {
      const usual = trigger === 'A06' ? 'HOSPITALIZATION' : 'AMBULATORY';
      return move(course, {
        kind: 'CLASS_CHANGE',
        at,
        type: type ?? usual,
        location: location ?? null,
      });
    }
    case 'A08':
      return update(course, entry);
    case 'A11':
      return course.cancelledAt ? course : cancel(course, datedAt);
    case 'A12':
      return cancelTransfer(course, entry);
    case 'A13':
      return cancelDischarge(course, entry, isOvertaken);
    case 'A21':
      return addLeaveEvent(course, 'DEPARTURE', at);
    case 'A22':
      return addLeaveEvent(course, 'RETURN', at);
    case 'A52':
      return cancelLeaveEvent(course, 'DEPARTURE', at);
    case 'A53':
      return cancelLeaveEvent(course, 'RETURN', at);
    case 'CORRECTION': {
      const times = {
        admission: entry.admission,
        discharge: course.dischargedAt ? entry.discharge : undefined,
      };
      return correctOpening(correctTimes(course, times, datedAt), { type, location });
    }
  }
}
