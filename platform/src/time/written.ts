import { type Day, instantOf, isDay, type WallTime } from './calendar.js';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from './clock.js';

export const YEARS = { first: 1800, last: 2200 } as const;

export function isPlausibleYear(date: string): boolean {
  const year = Number(date.slice(0, 4));
  return year >= YEARS.first && year <= YEARS.last;
}

/** A time as someone wrote it, with an offset if they gave one. */
export interface WrittenTime extends WallTime {
  offsetMs: number | undefined;
}

/** The digits of a time, as a pattern's named groups give them. `offset` is Z, +05, +0530 or +05:30. */
export type TimeParts = Partial<
  Record<'hour' | 'minute' | 'second' | 'fraction' | 'offset', string>
>;

/** Strict: a day or an hour that does not exist gives null, and is never rolled over. */
export function writtenTime(day: Day, parts: TimeParts): WrittenTime | null {
  const { hour = '0', minute = '0', second = '0', fraction = '', offset } = parts;
  const [, sign, offsetHours = '0', offsetMinutes = '0'] =
    /^([+-])(\d\d):?(\d\d)?$/.exec(offset ?? '') ?? [];
  if (!isDay(day) || !isPlausibleYear(day)) return null;
  if (+hour > 23 || +minute > 59 || +second > 59 || +offsetHours > 14 || +offsetMinutes > 59)
    return null;

  const ms = Number(fraction.padEnd(3, '0').slice(0, 3));
  const offsetMs = (sign === '-' ? -1 : 1) * (+offsetHours * HOUR_MS + +offsetMinutes * MINUTE_MS);
  return {
    day,
    sinceMidnightMs: +hour * HOUR_MS + +minute * MINUTE_MS + +second * SECOND_MS + ms,
    offsetMs: offset === undefined ? undefined : offsetMs,
  };
}

/** A time with no offset is taken to be in the zone. */
export function toInstant(time: WrittenTime, zone: string): Date {
  if (time.offsetMs === undefined) return instantOf(time, zone);
  return new Date(Date.parse(time.day) + time.sinceMidnightMs - time.offsetMs);
}
