import { table } from '@wardledger/platform/database';

/** How far a source's API has been read. Its id is the source's. */
export interface Poll {
  id: string;
  /** The latest timestamp among the events taken: their clock, never ours. */
  cursor: Date | null;
  /** Where a person put the cursor. No poll asks for anything earlier. */
  startsAt: Date | null;
  /** The events taken that the next poll will be given again, each as FINGERPRINT@EPOCH_MS. */
  seenAtCursor: string[];
  nextAt: Date;
  failures: number;
  error: string | null;
}

export const Polls = table<Poll>('polls', {
  id: 'id',
  cursor: 'instant',
  startsAt: 'instant',
  seenAtCursor: 'json',
  nextAt: 'instant',
  failures: 'integer',
  error: 'text',
});

export function newPoll(id: string, now: Date): Poll {
  return {
    id,
    cursor: null,
    startsAt: null,
    seenAtCursor: [],
    nextAt: now,
    failures: 0,
    error: null,
  };
}
