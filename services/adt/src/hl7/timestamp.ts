import { writtenTime, type WrittenTime } from '@wardledger/platform/time';

/** The DTM type, YYYYMMDD[HH[MM[SS[.SSSS]]]][+/-ZZZZ], precise to the day at least. */
const DTM =
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:\.(?<fraction>\d{1,9}))?)?)?)?(?<offset>[+-]\d\d:?\d\d|Z)?$/;

export interface Timestamp extends WrittenTime {
  /** The last part that is written. */
  precision: 'DAY' | 'HOUR' | 'MINUTE';
}

export function parseTimestamp(text: string): Timestamp | null {
  const parts = DTM.exec(text)?.groups;
  const time = parts && writtenTime(`${parts.year}-${parts.month}-${parts.day}`, parts);
  if (!time) return null;
  return Object.assign(time, {
    precision: parts.minute ? 'MINUTE' : parts.hour ? 'HOUR' : 'DAY',
  } as const);
}
