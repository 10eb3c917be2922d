import { v7 } from 'uuid';

/** A UUID that starts with the time, so that new rows land together at the end of an index. */
export function newId(): string {
  return v7();
}

/** Guards lookups: PostgreSQL would answer any other text with an error instead of no rows. */
export function isId(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}
