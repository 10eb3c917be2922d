// Puts a message in its place in a stay's history, and works the course out again.
import { Refusal } from '@wardledger/platform/errors';
import type { Bed } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import { MAX_HISTORY } from '../limits.js';
import type {
  Course,
  History,
  HistoryEntry,
  ReportedMovement,
  StoredCourse,
} from '../tables/course.js';
import type { Rank } from '../tables/ranks.js';
import type { Stay } from '../tables/stays.js';
import { OUT_OF_DATE } from './course.js';
import { compareRanks } from './ranks.js';
import { replay, tryStep } from './replay.js';
import { mayBeRefused } from './triggers.js';

/**
 * How an entry comes. A message that has WAITED arrived before all that was applied since, and what a
 * PERSON does comes after all that they can see.
 */
export type Arrival = 'FRESH' | 'WAITED' | 'PERSON';

export interface Placed {
  course: Course;
  history: History;
  /** The rank that the entry was given. */
  rank: Rank;
}

/** Throws if the entry is refused. One that is accepted but cannot be applied is among the remarks. */
export function place(stay: Stay | undefined, given: HistoryEntry, arrival: Arrival): Placed {
  const { base, entries: known } = stay?.history ?? { base: stay && stored(stay), entries: [] };
  const entry = { ...given, rank: rankIn(known, stay, given, arrival) };
  const position = known.findLastIndex((it) => compareRanks(it.rank, entry.rank) <= 0) + 1;
  const entries = known.toSpliced(position, 0, entry);

  // Nearly every message comes in its turn, and is then only one more step.
  const current = stay && courseOf(stay);
  const inTurn = tryStep(current, entry);
  const isLast = position === known.length && !stay?.remarks.unapplied;
  const { course, refused } =
    isLast && !(inTurn instanceof Refusal)
      ? { course: inTurn, refused: undefined }
      : replay(base && revived(base), entries);

  const refusal = refused?.get(entry);
  const isFruitless = refusal !== undefined || course?.status === 'CANCELLED';
  if (!course || (isFruitless && inTurn instanceof Refusal && mustRefuse(entry, inTurn, arrival)))
    throw inTurn as Refusal;
  // A dead letter stays one for as long as it would have no effect.
  if (refusal && arrival === 'WAITED' && mayBeRefused(entry.trigger) && entry.trigger !== 'A11')
    throw refusal;
  return { course, history: shortened({ base, entries }, position), rank: entry.rank };
}

function mustRefuse({ trigger }: HistoryEntry, { reason }: Refusal, arrival: Arrival): boolean {
  if (arrival === 'PERSON') return true;
  return mayBeRefused(trigger) && reason !== OUT_OF_DATE && reason !== 'ALREADY_DISCHARGED';
}

function rankIn(
  known: readonly HistoryEntry[],
  stay: Stay | undefined,
  entry: HistoryEntry,
  arrival: Arrival,
): Rank {
  const [, sentAt] = entry.rank;
  const follows = (it: HistoryEntry): boolean => arrival === 'PERSON' || it.rank[1] <= sentAt;
  const isLifted =
    arrival === 'PERSON' || (stay && entry.isUndated && isBackdated(known, stay, entry, arrival));
  const last = isLifted ? known.findLast(follows) : undefined;
  return last && compareRanks(last.rank, entry.rank) > 0
    ? [last.rank[0], Math.max(last.rank[1], sentAt)]
    : entry.rank;
}

const CANCELLED_BY: Partial<Record<HistoryEntry['trigger'], HistoryEntry['trigger']>> = {
  A02: 'A12',
  A17: 'A12',
  A03: 'A13',
  A21: 'A52',
  A22: 'A53',
};

/**
 * A message with no EVN-2 is dated by when its event happened. For a correction that is before the
 * message that it corrects, so a correction ranks after everything that was sent before it instead.
 */
function isBackdated(
  known: readonly HistoryEntry[],
  stay: Stay,
  entry: HistoryEntry,
  arrival: Arrival,
): boolean {
  const { trigger, at, rank } = entry;
  const [first] = stay.movements;
  if (trigger === 'A11') return at === first.at;
  if (trigger === 'A01' || trigger === 'A04') {
    const isSameKind = first.kind === (trigger === 'A01' ? 'ADMISSION' : 'REGISTRATION');
    return (
      isSameKind &&
      !stay.cancelledAt &&
      entry.timeSource !== 'MESSAGE' &&
      Date.parse(at) === rank[0]
    );
  }
  // An event that is entered again after a cancellation.
  const cancellation = CANCELLED_BY[trigger];
  return (
    cancellation !== undefined &&
    known.some((it) => {
      const mayUndo = it.trigger === cancellation || (it.trigger === 'A11' && !stay.cancelledAt);
      const isKnownBefore = arrival === 'FRESH' && it.at !== at;
      const isSentBefore = it.rank[1] < rank[1] || (it.rank[1] === rank[1] && isKnownBefore);
      return mayUndo && isSentBefore && compareRanks(it.rank, rank) > 0;
    })
  );
}

/**
 * Of a run of A08s that state the same times, the first and the last are kept. Past the limit, the
 * older half of the entries joins the base.
 */
function shortened({ base, entries: all }: History, position: number): History {
  const run = all.slice(Math.max(0, position - 2), position + 1);
  const isRestated =
    run.length === 3 &&
    run.every(
      (it) => it.trigger === 'A08' && isDeepStrictEqual(statedBy(it), statedBy(run[0] ?? it)),
    );
  const entries = isRestated ? all.toSpliced(position - 1, 1) : all;
  if (entries.length <= MAX_HISTORY) return { base, entries };
  const { course } = replay(base && revived(base), entries.slice(0, -MAX_HISTORY / 2));
  return course
    ? { base: stored(course), entries: entries.slice(-MAX_HISTORY / 2) }
    : { base, entries };
}

function statedBy({ admission, discharge, mayCorrect }: HistoryEntry): unknown[] {
  return [admission, discharge, mayCorrect];
}

/** Changes every bed of a stay, in its history too, so that a late message does not bring the old one back. */
export function withBeds(stay: Stay, change: (bed: Bed) => Bed): Stay {
  const moved = <Holder extends { location?: Bed | null }>(it: Holder): Holder =>
    it.location ? { ...it, location: change(it.location) } : it;
  const all = ([first, ...later]: Course['movements']): [
    ReportedMovement,
    ...ReportedMovement[],
  ] => [moved(first), ...later.map(moved)];
  const { history, remarks } = stay;
  return {
    ...stay,
    movements: all(stay.movements),
    remarks: { ...remarks, update: remarks.update && moved(remarks.update) },
    history: history && {
      base: history.base && { ...history.base, movements: all(history.base.movements) },
      entries: history.entries.map(moved),
    },
  };
}

function courseOf(stay: Course): Course {
  const { status, admittedAt, dischargedAt, dischargeRecordedAt, cancelledAt } = stay;
  const { movements, cancelledTransfers, leaveEvents, remarks } = stay;
  return {
    status,
    admittedAt,
    dischargedAt,
    dischargeRecordedAt,
    cancelledAt,
    movements,
    cancelledTransfers,
    leaveEvents,
    remarks,
  };
}

function stored(course: Course): StoredCourse {
  return JSON.parse(JSON.stringify(courseOf(course))) as StoredCourse;
}

function revived(base: StoredCourse): Course {
  const date = (time: string | null): Date | null => (time === null ? null : new Date(time));
  return {
    ...base,
    admittedAt: new Date(base.admittedAt),
    dischargedAt: date(base.dischargedAt),
    dischargeRecordedAt: date(base.dischargeRecordedAt),
    cancelledAt: date(base.cancelledAt),
  };
}
