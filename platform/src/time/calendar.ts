import { DateTime, IANAZone } from 'luxon';
import { memoized } from '../collections/index.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './clock.js';

const REMEMBERED_DAYS = 4000;

/** A calendar day as YYYY-MM-DD, which sorts and compares as text. */
export type Day = string;

/** What a clock on the wall shows. */
export interface WallTime {
  day: Day;
  sinceMidnightMs: number;
}

export function isTimeZone(name: string): boolean {
  // Newer runtimes take "+05:30" as a zone, but an offset knows nothing of summer time.
  return /^[A-Za-z]/.test(name) && IANAZone.isValidZone(name);
}

/** True for a day that exists: 31 February does not. */
export function isDay(text: string): boolean {
  const ms = /^\d{4}-\d{2}-\d{2}$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(ms) && utcDay(ms) === text;
}

export function addDays(day: Day, days: number): Day {
  return utcDay(Date.parse(day) + days * DAY_MS);
}

export function daysBetween(from: Day, to: Day): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS;
}

/** From the 31st, a shorter month gives its last day. */
export function addMonths(day: Day, months: number): Day {
  return utcDay(DateTime.fromISO(day, { zone: 'utc' }).plus({ months }).toMillis());
}

export function wallTime(instant: Date | string, zone: string): WallTime {
  const ms = new Date(instant).getTime();
  const localMs = ms + offsetMs(ms, zone);
  const day = utcDay(localMs);
  return { day, sinceMidnightMs: localMs - Date.parse(day) };
}

export function dayIn(instant: Date | string, zone: string): Day {
  return wallTime(instant, zone).day;
}

/** A time that the clock skips moves forward, and one that it repeats is the first. */
export function instantOf({ day, sinceMidnightMs }: WallTime, zone: string): Date {
  const localMs = Date.parse(day) + sinceMidnightMs;
  // Luxon's own conversion settles a repeated time by today's offset, so its answer changes with
  // the season. Trying the offset in force the day before, then the day after, does not.
  const offsets = [offsetMs(localMs - DAY_MS, zone), offsetMs(localMs + DAY_MS, zone)] as const;
  const fitting = offsets.find((offset) => offsetMs(localMs - offset, zone) === offset);
  return new Date(localMs - (fitting ?? offsets[0]));
}

/** The latest moment, not after `now`, at which it was `hour` o'clock in the zone. */
export function lastTimeAtHour(hour: number, now: Date, zone: string): Date {
  const strikeOn = (day: Day): Date => instantOf({ day, sinceMidnightMs: hour * HOUR_MS }, zone);
  const today = dayIn(now, zone);
  return strikeOn(today) <= now ? strikeOn(today) : strikeOn(addDays(today, -1));
}

/** Asking the zone is slow, and it is needed only on the days that its offset changes. */
function offsetMs(ms: number, zone: string): number {
  const atStartOf = offsetsByDay(zone);
  const day = Math.floor(ms / DAY_MS);
  return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : askZone(ms, zone);
}

const offsetsByDay = memoized(100, (zone: string) =>
  memoized(REMEMBERED_DAYS, (day: number) => askZone(day * DAY_MS, zone)),
);

function askZone(ms: number, zone: string): number {
  return Math.round(IANAZone.create(zone).offset(ms) * MINUTE_MS);
}

const nameOfDay = memoized(REMEMBERED_DAYS, (day: number) =>
  new Date(day * DAY_MS).toISOString().slice(0, 10),
);

function utcDay(ms: number): Day {
  return nameOfDay(Math.floor(ms / DAY_MS));
}
