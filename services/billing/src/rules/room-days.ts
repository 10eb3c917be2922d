// Which days a stay earns, and which bed each goes to.
import { groupBy } from '@wardledger/platform/collections';
import {
  addDays,
  type Day,
  DAY_MS,
  dayIn,
  daysBetween,
  HOUR_MS,
  MINUTE_MS,
  type WallTime,
  wallTime,
} from '@wardledger/platform/time';
import type { AdmissionType, Bed, Leave, Movement, StaySnapshot } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import type { RoomDayRule } from '../tables/settings.js';
import type { StayTerms } from '../tables/stays.js';
import { isHourlyBed, isSameBed } from './hourly-spells.js';

const NOON_MS = 12 * HOUR_MS;

/** Ten years, which is the longest stay that ADT accepts. */
const MAX_DAYS = 3654;

export interface RoomDay {
  /** Names the day. It is its date, but for 24 hours that a change of the clocks has shifted. */
  reference: Day;
  date: Day;
  type: AdmissionType;
  /**
   * Under `HALF_DAYS`, the bed of each half. Under the other rules, the beds of which the dearest
   * takes the whole day. None while the patient has no bed.
   */
  beds: Bed[];
  isOnLeave: boolean;
}

/** How far an open stay is billed: calendar days go by the date, and hours by the time. */
export interface Progress {
  through: Day;
  until: Date;
}

export type Timeline = Pick<StaySnapshot, 'admittedAt' | 'dischargedAt' | 'movements' | 'leaves'>;

/** A movement as the day rules see it: its location is never an hourly bed. */
type Step = Movement & WallTime & { hasMoved: boolean };

/** Divides a stay into the days that are billed. */
interface Calendar {
  days: Day[];
  timeOf(instant: string): WallTime;
  dateOf(day: Day): Day;
}

const BEDS_OF_THE_DAY: Record<RoomDayRule, (overnight: Step | undefined, today: Step[]) => Bed[]> =
  {
    HALF_DAYS: halves,
    MIDNIGHT: (overnight, today) => bedsOf(heldIn(overnight, today)).slice(-1),
    HIGHEST: everyBed,
    TWENTY_FOUR_HOURS: everyBed,
  };

/** Each day, as far as the stay is billed, on which the patient was admitted. */
export function roomDays(stay: Timeline, terms: StayTerms, progress: Progress): RoomDay[] {
  const { roomDayRule = 'HALF_DAYS' } = terms;
  const calendar =
    roomDayRule === 'TWENTY_FOUR_HOURS'
      ? daysSinceAdmission(stay, terms, progress.until)
      : calendarDays(stay, terms, progress.through);
  const stepsOn = groupBy(stepsOf(stay, terms, calendar), ({ day }) => day);
  const leaves = joined(stay.leaves ?? []);

  const days: RoomDay[] = [];
  let overnight: Step | undefined;
  let isAdmitted = false;

  for (const day of calendar.days) {
    const today = stepsOn.get(day) ?? [];
    // A change of class counts from its own day, so the day's last word decides.
    const last = today.at(-1) ?? overnight;
    isAdmitted ||= today.some(admits);

    if (last && isAdmitted && last.type !== 'AMBULATORY') {
      days.push({
        reference: day,
        date: calendar.dateOf(day),
        type: last.type,
        beds: BEDS_OF_THE_DAY[roomDayRule](
          overnight,
          overnight ? today : sinceAdmission(today, terms),
        ),
        isOnLeave: leaves.some((leave) => coversWholeDay(leave, day, stay, calendar)),
      });
    }
    overnight = last;
  }
  return terms.billDischargeDay || roomDayRule === 'TWENTY_FOUR_HOURS'
    ? days
    : lessDischargeDay(days, stay, terms);
}

/**
 * The discharge day is kept if it is the only day, or the only one with a bed. Release 0.1.0 kept
 * it only if the visit had begun on it.
 */
function lessDischargeDay(days: RoomDay[], stay: Timeline, terms: StayTerms): RoomDay[] {
  const discharged = stay.dischargedAt && dayIn(stay.dischargedAt, terms.timeZone);
  const before = days.filter(({ date }) => date !== discharged);
  const hasBed = ({ beds }: RoomDay): boolean => beds.length > 0;
  const isOnlyDay = terms.roomDayRule
    ? before.length === 0 || (days.some(hasBed) && !before.some(hasBed))
    : discharged === dayIn(stay.admittedAt, terms.timeZone);
  return isOnlyDay ? days : before;
}

/** A visit that is admitted on its first day is billed at the admission bed. Release 0.1.0 took the clinic's. */
function sinceAdmission(firstDay: Step[], { roomDayRule }: StayTerms): Step[] {
  const admitted = firstDay.slice(Math.max(0, firstDay.findIndex(admits)));
  return roomDayRule && bedsOf(admitted).length > 0 ? admitted : firstDay;
}

function admits({ kind }: Movement): boolean {
  return kind === 'ADMISSION' || kind === 'CLASS_CHANGE';
}

/** The day rules pass over an hourly bed: the patient keeps the bed held before it. */
function stepsOf(stay: Timeline, terms: StayTerms, calendar: Calendar): Step[] {
  let held: Bed | null = null;
  let wasAway = false;
  return stay.movements
    .filter(({ outsideStay }) => !outsideStay)
    .map((movement) => {
      const { kind, location, at } = movement;
      const isAway = isHourlyBed(location, terms);
      const isBack = wasAway && isSameBed(location, held);
      // A change of class may come with a new bed, or only restate the one held.
      const isMove =
        kind === 'TRANSFER' || (kind === 'CLASS_CHANGE' && !isDeepStrictEqual(location, held));
      const hasMoved = isMove && !isAway && !isBack;
      if (!isAway) held = location;
      wasAway = isAway;
      return { ...movement, ...calendar.timeOf(at), location: held, hasMoved };
    });
}

/** The steps that hold at some time in a day. One at midnight takes over from the night's. */
function heldIn(overnight: Step | undefined, today: readonly Step[]): Step[] {
  return overnight && today[0]?.sinceMidnightMs !== 0 ? [overnight, ...today] : [...today];
}

function bedsOf(steps: readonly Step[]): Bed[] {
  return steps.flatMap(({ location }) => location ?? []);
}

/** A bed that was left in the instant that it was taken was never held. */
function everyBed(overnight: Step | undefined, today: readonly Step[]): Bed[] {
  const steps = heldIn(overnight, today);
  const isLeftAtOnce = ({ day, sinceMidnightMs }: Step, next: Step | undefined): boolean =>
    next?.day === day && next.sinceMidnightMs === sinceMidnightMs;
  return bedsOf(steps.filter((step, index) => !isLeftAtOnce(step, steps[index + 1])));
}

function halves(overnight: Step | undefined, today: readonly Step[]): Bed[] {
  const firstHalf = firstHalfBed(overnight, today);
  return firstHalf ? [firstHalf, secondHalfBed(firstHalf, today)] : [];
}

/** The first half goes to the bed held at midnight, or else to the first bed of the day. */
function firstHalfBed(overnight: Step | undefined, today: readonly Step[]): Bed | undefined {
  const atMidnight =
    overnight && (today.findLast(({ sinceMidnightMs }) => sinceMidnightMs === 0) ?? overnight);
  return atMidnight?.location ?? bedsOf(today)[0];
}

/** The second half goes to the bed of the last afternoon transfer. */
function secondHalfBed(firstHalf: Bed, today: readonly Step[]): Bed {
  const transfer = today.findLast((step) => step.hasMoved && step.sinceMidnightMs >= NOON_MS);
  return transfer?.location ?? firstHalf;
}

/** Admission and discharge days included. */
function calendarDays(stay: Timeline, terms: StayTerms, through: Day): Calendar {
  const first = dayIn(stay.admittedAt, terms.timeZone);
  const end = stay.dischargedAt && dayIn(stay.dischargedAt, terms.timeZone);
  return {
    days: daysFrom(first, daysBetween(first, end && end < through ? end : through) + 1),
    timeOf: (instant) => wallTime(instant, terms.timeZone),
    dateOf: (day) => day,
  };
}

/**
 * A calendar whose midnight is the time of admission. Its last day counts once it is as old as the
 * grace, and its first day always.
 */
function daysSinceAdmission(stay: Timeline, terms: StayTerms, until: Date): Calendar {
  const admission = stay.movements.find(
    (it) => !it.outsideStay && admits(it) && it.type !== 'AMBULATORY',
  );
  const startMs = Date.parse(admission?.at ?? stay.admittedAt);
  const first = dayIn(new Date(startMs), terms.timeZone);
  const lengthMs = new Date(stay.dischargedAt ?? until).getTime() - startMs;
  const youngestMs = Math.max(1, (terms.roomGraceMinutes ?? 0) * MINUTE_MS);
  const count = Math.floor(lengthMs / DAY_MS) + (lengthMs % DAY_MS >= youngestMs ? 1 : 0);
  return {
    days: daysFrom(first, Math.max(1, count)),
    timeOf(instant) {
      const sinceMs = Math.max(0, Date.parse(instant) - startMs);
      return {
        day: addDays(first, Math.floor(sinceMs / DAY_MS)),
        sinceMidnightMs: sinceMs % DAY_MS,
      };
    },
    dateOf: (day) => dayIn(new Date(startMs + daysBetween(first, day) * DAY_MS), terms.timeZone),
  };
}

function daysFrom(first: Day, count: number): Day[] {
  return Array.from({ length: Math.min(count, MAX_DAYS) }, (_, index) => addDays(first, index));
}

/** A leave that begins as another ends goes on with it. */
function joined(leaves: readonly Leave[]): Leave[] {
  const spells: Leave[] = [];
  for (const leave of leaves) {
    const last = spells.at(-1);
    if (last?.until && Date.parse(leave.from) <= Date.parse(last.until)) last.until = leave.until;
    else spells.push({ ...leave });
  }
  return spells;
}

/** A patient who is discharged without coming back was away for all of their last day. */
function coversWholeDay(
  { from, until }: Leave,
  day: Day,
  { dischargedAt }: Timeline,
  calendar: Calendar,
): boolean {
  const left = calendar.timeOf(from);
  const hasLeft = left.day < day || (left.day === day && left.sinceMidnightMs === 0);
  const cameBack = until !== null && !(dischargedAt && new Date(until) >= new Date(dischargedAt));
  return hasLeft && (!cameBack || calendar.timeOf(until).day > day);
}

/** The time of the stay's latest movement, counting its discharge as one. */
export function lastMovementAt({ admittedAt, dischargedAt, movements }: Timeline): string {
  return dischargedAt ?? movements.findLast(({ outsideStay }) => !outsideStay)?.at ?? admittedAt;
}
