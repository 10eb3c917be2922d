import { writtenTime, type WrittenTime } from '@wardledger/platform/time';

/** The DTM type, YYYYMMDD[HH[MM[SS[.SSSS]]]][+/-ZZZZ], precise to the day at least. */
const DTM =
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:(?<hour>\d\d)(?:(?<minute>\d\d)(?:(?<second>\d\d)(?:\.(?<fraction>\d{1,9}))?)?)?)?(?<offset>[+-]\d\d:?\d\d|Z)?$/;

export function parseTimestamp(text: string): WrittenTime | null {
  const parts = DTM.exec(text)?.groups;
  return parts ? writtenTime(`${parts.year}-${parts.month}-${parts.day}`, parts) : null;
}
