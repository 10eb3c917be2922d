import { table } from '@wardledger/platform/database';

/** How far a source's API has been read. Its id is the source's. */
export interface Poll {
  id: string;
  /** The latest timestamp among the events taken: their clock, never ours. */
  cursor: Date | null;
  /** The events taken that the next request will be given again, since it overlaps the last. */
  seenAtCursor: string[];
  nextAt: Date;
  failures: number;
  error: string | null;
}

export const Polls = table<Poll>('polls', {
  id: 'id',
  cursor: 'instant',
  seenAtCursor: 'json',
  nextAt: 'instant',
  failures: 'integer',
  error: 'text',
});

export function newPoll(id: string, now: Date): Poll {
  return { id, cursor: null, seenAtCursor: [], nextAt: now, failures: 0, error: null };
}
