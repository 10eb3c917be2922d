import { isPlausibleYear } from '@wardledger/platform/input';
import {
  type Day,
  HOUR_MS,
  instantOf,
  isDay,
  MINUTE_MS,
  SECOND_MS,
  type WallTime,
} from '@wardledger/platform/time';

/** The DTM type, YYYYMMDD[HH[MM[SS[.SSSS]]]][+/-ZZZZ], precise to the day at least. */
const DTM =
  /^(\d{4})(\d\d)(\d\d)(?:(\d\d)(?:(\d\d)(?:(\d\d)(?:\.(\d{1,9}))?)?)?)?(?:([+-])(\d\d):?(\d\d)|(Z))?$/;

export interface Timestamp extends WallTime {
  day: Day;
  offsetMs: number | undefined;
}

/** Strict: a day or an hour that does not exist gives null, and is never rolled over. */
export function parseTimestamp(text: string): Timestamp | null {
  const match = DTM.exec(text);
  if (!match) return null;
  const [, year, month, date, , , , fraction = '', sign, , , zulu] = match;
  const [hour = 0, minute = 0, second = 0, offsetHours = 0, offsetMinutes = 0] = [
    4, 5, 6, 9, 10,
  ].map((group) => Number(match[group] ?? 0));

  const day = `${year}-${month}-${date}`;
  if (!isDay(day) || !isPlausibleYear(day)) return null;
  if (hour > 23 || minute > 59 || second > 59 || offsetHours > 14 || offsetMinutes > 59)
    return null;

  const ms = Number(fraction.padEnd(3, '0').slice(0, 3));
  const offsetMs = (sign === '-' ? -1 : 1) * (offsetHours * HOUR_MS + offsetMinutes * MINUTE_MS);
  return {
    day,
    sinceMidnightMs: hour * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS + ms,
    offsetMs: (sign ?? zulu) ? offsetMs : undefined,
  };
}

/** A time with no offset takes the message's, and failing that the sender's zone. */
export function toInstant(
  time: Timestamp,
  messageOffsetMs: number | undefined,
  zone: string,
): Date {
  const offsetMs = time.offsetMs ?? messageOffsetMs;
  if (offsetMs === undefined) return instantOf(time, zone);
  return new Date(Date.parse(time.day) + time.sinceMidnightMs - offsetMs);
}

export function formatTimestamp(instant: Date): string {
  return `${instant.toISOString().replace(/\D/g, '').slice(0, 14)}+0000`;
}
