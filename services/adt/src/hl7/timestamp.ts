import { memoized } from '@wardledger/platform/collections';
import { writtenTime, type WrittenTime } from '@wardledger/platform/time';

/** The DTM type, YYYYMMDD[HH[MM[SS[.SSSS]]]][+/-ZZZZ], precise to the day at least. */
const DTM =
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:\.(?<fraction>\d{1,9}))?)?)?)?(?<offset>[+-]\d\d:?\d\d|Z)?$/;

export interface Timestamp extends WrittenTime {
  /** The last part that is written. */
  precision: 'DAY' | 'HOUR' | 'MINUTE';
}

/** A message gives the same few times over and over, and the next one gives much the same. */
const parsed = memoized(1000, parse);

/** No time is longer than this, so nothing longer is remembered. */
const MAX_LENGTH = 30;

export function parseTimestamp(text: string): Readonly<Timestamp> | null {
  return text.length > MAX_LENGTH ? null : parsed(text);
}

function parse(text: string): Timestamp | null {
  const parts = DTM.exec(text)?.groups;
  const time = parts && writtenTime(`${parts.year}-${parts.month}-${parts.day}`, parts);
  if (!time) return null;
  return Object.assign(time, {
    precision: parts.minute ? 'MINUTE' : parts.hour ? 'HOUR' : 'DAY',
  } as const);
}
