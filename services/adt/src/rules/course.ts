// What can happen during a stay. Each function gives the course as it would be, or throws a refusal.
import { compareText } from '@wardledger/platform/collections';
import { badInput, conflict, type Refusal } from '@wardledger/platform/errors';
import type { AdmissionType, Bed } from '@wardledger/schema/events';
import { MAX_MOVEMENTS, MAX_STAY_YEARS } from '../limits.js';
import type {
  CancelledTransfer,
  Course,
  HistoryEntry,
  Remarks,
  ReportedMovement,
  Span,
  Update,
} from '../tables/course.js';
import { isSamePlace } from './place.js';
import { contentOf } from './timeline.js';

/** Null clears a value, and undefined leaves it. */
export interface Opening {
  kind: 'ADMISSION' | 'REGISTRATION';
  at: string;
  type?: AdmissionType;
  location?: Bed | null;
}

const NOT_DISCHARGED = { dischargedAt: null, dischargeRecordedAt: null };

export function open(opening: Opening): Course {
  const {
    kind,
    at,
    type = kind === 'ADMISSION' ? 'HOSPITALIZATION' : 'AMBULATORY',
    location = null,
  } = opening;
  return {
    status: 'ACTIVE',
    admittedAt: new Date(at),
    ...NOT_DISCHARGED,
    cancelledAt: null,
    movements: [{ kind, at, type, location }],
    cancelledTransfers: [],
    leaveEvents: [],
    remarks: {},
  };
}

export function correctOpening(course: Course, correction: Partial<Opening>): Course {
  requireNotCancelled(course);
  const [opening, ...later] = course.movements;
  const { kind = opening.kind, at = opening.at, location = opening.location } = correction;
  // A registered visit that is admitted with no class stated is no longer an outpatient's.
  const type = correction.type ?? (kind === opening.kind ? opening.type : 'HOSPITALIZATION');
  const keepsBed = kind === opening.kind && isSamePlace(location, opening.location);
  const isAdmissionCorrected =
    keepsBed && (at !== opening.at || course.remarks.isAdmissionCorrected);

  const corrected = remark(
    { ...course, admittedAt: new Date(at), movements: [{ kind, at, type, location }, ...later] },
    { isAdmissionCorrected },
  );
  const settled: (keyof Update)[] = keepsBed ? [] : ['location'];
  if (correction.at !== undefined) settled.push('admission');
  return withinLimits(settle(corrected, ...settled), 'admittedAt');
}

/** A discharged stay takes movements too: they may simply have been reported late. */
export function move(course: Course, movement: ReportedMovement): Course {
  requireNotCancelled(course);
  const { movements } = course;
  if (movements.some((it) => it.at === movement.at && contentOf(it) === contentOf(movement)))
    return course;
  if (movements.length >= MAX_MOVEMENTS) {
    throw badInput('TOO_MANY_MOVEMENTS', `A stay can have at most ${MAX_MOVEMENTS} movements.`);
  }
  const moved = withinLimits({ ...course, movements: [...movements, movement] }, 'at');
  return course.dischargedAt ? settle(moved, 'location') : settle(moved, 'location', 'discharge');
}

/** The last transfer of those made by that time, or of all. */
export function lastTransfer({ movements }: Course, by?: string): ReportedMovement | undefined {
  return movements
    .filter(({ kind, at }) => kind === 'TRANSFER' && (!by || at <= by))
    .toSorted((left, right) => compareText(left.at, right.at))
    .at(-1);
}

export function requireTransfer(
  course: Course,
  transfer: ReportedMovement | undefined,
): ReportedMovement {
  requireNotCancelled(course);
  if (!transfer) throw conflict('NO_TRANSFER', 'The stay has no transfer to cancel.');
  return transfer;
}

export function removeTransfer(course: Course, cancelled: ReportedMovement): Course {
  const [opening, ...later] = course.movements;
  const rest = later.filter((movement) => movement !== cancelled);
  const without = settle({ ...course, movements: [opening, ...rest] }, 'location');
  return rememberCancelled(without, { at: cancelled.at });
}

export function rememberCancelled(course: Course, cancellation: CancelledTransfer): Course {
  const others = course.cancelledTransfers.filter(({ at }) => at !== cancellation.at);
  return { ...course, cancelledTransfers: [...others, cancellation].slice(-MAX_MOVEMENTS) };
}

/** Discharges the patient, or corrects the time at which they were. */
export function end(course: Course, at: Date, dischargeRecordedAt: Date): Course {
  requireNotCancelled(course);
  const ended = { ...course, status: 'DISCHARGED', dischargedAt: at, dischargeRecordedAt } as const;
  return withinLimits(settle(ended, 'discharge'), 'at');
}

export function resume(course: Course): Course {
  if (course.status !== 'DISCHARGED')
    throw conflict('NOT_DISCHARGED', 'The stay has no discharge to cancel.');
  return settle({ ...course, ...NOT_DISCHARGED, status: 'ACTIVE' }, 'discharge');
}

export function cancel(course: Course, at: Date): Course {
  return { ...course, ...NOT_DISCHARGED, status: 'CANCELLED', cancelledAt: at };
}

export function requireNotCancelled({ status }: Course): void {
  if (status === 'CANCELLED')
    throw conflict('ADMISSION_CANCELLED', 'The admission has been cancelled.');
}

export function requireActive(course: Course): void {
  requireNotCancelled(course);
  if (course.status === 'DISCHARGED')
    throw conflict('ALREADY_DISCHARGED', 'The stay is already discharged.');
}

export const OUT_OF_DATE = 'OUT_OF_DATE';

/** For a message that was recorded before what it would undo. It is accepted, and flagged. */
export function outOfDate(message: string): Refusal {
  return conflict(OUT_OF_DATE, message);
}

export function spanAt({ at, precisionMs = 0 }: HistoryEntry): Span {
  return { from: at, until: new Date(Date.parse(at) + precisionMs).toISOString() };
}

/** A less precise time agrees with every time within it. */
export function agrees({ from, until }: Span, time: Date): boolean {
  const known = time.toISOString();
  return known === from || (from < known && known < until);
}

export function remark(course: Course, remarks: Remarks): Course {
  return { ...course, remarks: { ...course.remarks, ...remarks } };
}

/** A later word on a fact ends the disagreement that an A08 had with it. */
function settle(course: Course, ...facts: (keyof Update)[]): Course {
  const { update } = course.remarks;
  if (!update) return course;
  return remark(course, {
    update: { ...update, ...Object.fromEntries(facts.map((it) => [it, undefined])) },
  });
}

function withinLimits(course: Course, field: string): Course {
  const { admittedAt, dischargedAt, movements } = course;
  if (dischargedAt && dischargedAt < admittedAt) {
    throw badInput(
      'DISCHARGE_BEFORE_ADMISSION',
      'The discharge cannot be before the admission.',
      field,
    );
  }
  const limit = new Date(admittedAt);
  limit.setUTCFullYear(limit.getUTCFullYear() + MAX_STAY_YEARS);
  const ends = dischargedAt ? [dischargedAt] : movements.map(({ at }) => new Date(at));
  if (ends.some((time) => time > limit)) {
    throw badInput('STAY_TOO_LONG', `A stay cannot last more than ${MAX_STAY_YEARS} years.`, field);
  }
  return course;
}
