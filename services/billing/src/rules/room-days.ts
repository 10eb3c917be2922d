import { groupBy } from '@wardledger/platform/collections';
import {
  addDays,
  type Day,
  dayIn,
  HOUR_MS,
  type WallTime,
  wallTime,
} from '@wardledger/platform/time';
import type { AdmissionType, Bed, Movement, StaySnapshot } from '@wardledger/schema/events';
import { isDeepStrictEqual } from 'node:util';
import type { StayTerms } from '../tables/stays.js';

const NOON_MS = 12 * HOUR_MS;

/** Ten years, which is the longest stay that ADT accepts. */
const MAX_DAYS = 3654;

export interface RoomDay {
  date: Day;
  type: AdmissionType;
  firstHalf: Bed;
  secondHalf: Bed;
}

type LocalMovement = Movement & WallTime;
type Timeline = Pick<StaySnapshot, 'admittedAt' | 'dischargedAt' | 'movements'>;

/** Each calendar day, up to `through`, on which the patient was admitted and had a bed. */
export function roomDays(stay: Timeline, terms: StayTerms, through: Day): RoomDay[] {
  const movements = stay.movements
    .filter(({ outsideStay }) => !outsideStay)
    .map((movement) => ({ ...movement, ...wallTime(movement.at, terms.timeZone) }));
  const movementsOn = groupBy(movements, ({ day }) => day);

  const days: RoomDay[] = [];
  let overnight: LocalMovement | undefined;
  let isAdmitted = false;

  for (const date of daysToBill(stay, terms, through)) {
    const today = movementsOn.get(date) ?? [];
    const firstHalf = firstHalfBed(overnight, today);
    // A change of class counts from its own day, so the day's last word decides.
    const last = today.at(-1) ?? overnight;
    isAdmitted ||= today.some(({ kind }) => kind === 'ADMISSION' || kind === 'CLASS_CHANGE');

    if (firstHalf && last && isAdmitted && last.type !== 'AMBULATORY') {
      days.push({ date, type: last.type, firstHalf, secondHalf: secondHalfBed(firstHalf, today) });
    }
    overnight = last;
  }
  return days;
}

/** The first half goes to the bed held at midnight, or else to the first bed of the day. */
function firstHalfBed(
  overnight: LocalMovement | undefined,
  today: readonly LocalMovement[],
): Bed | undefined {
  const atMidnight =
    overnight && (today.findLast(({ sinceMidnightMs }) => sinceMidnightMs === 0) ?? overnight);
  return atMidnight?.location ?? today.find(({ location }) => location)?.location ?? undefined;
}

/** The second half goes to the bed of the last afternoon transfer. */
function secondHalfBed(firstHalf: Bed, today: readonly LocalMovement[]): Bed {
  const isAfternoonTransfer = (
    { kind, location, sinceMidnightMs }: LocalMovement,
    index: number,
  ): boolean => {
    // A change of class may come with a new bed, or only restate the one held.
    const hasMoved =
      kind === 'TRANSFER' ||
      (kind === 'CLASS_CHANGE' && !isDeepStrictEqual(location, today[index - 1]?.location));
    return hasMoved && sinceMidnightMs >= NOON_MS;
  };
  return today.findLast(isAfternoonTransfer)?.location ?? firstHalf;
}

/** Admission and discharge days included, unless the terms drop the latter and it is not the only one. */
function daysToBill(stay: Timeline, terms: StayTerms, through: Day): Day[] {
  const first = dayIn(stay.admittedAt, terms.timeZone);
  const discharged = stay.dischargedAt && dayIn(stay.dischargedAt, terms.timeZone);
  const end =
    discharged && !terms.billDischargeDay && discharged > first
      ? addDays(discharged, -1)
      : discharged;
  const last = end && end < through ? end : through;

  const days: Day[] = [];
  for (let day = first; day <= last && days.length < MAX_DAYS; day = addDays(day, 1))
    days.push(day);
  return days;
}

/** The time of the stay's latest movement, counting its discharge as one. */
export function lastMovementAt({ admittedAt, dischargedAt, movements }: Timeline): string {
  return dischargedAt ?? movements.findLast(({ outsideStay }) => !outsideStay)?.at ?? admittedAt;
}
