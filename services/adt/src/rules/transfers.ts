// What an A02 and an A12 do. HL7 gives a transfer no id, so it is identified by its time.
import type { Course, HistoryEntry } from '../tables/course.js';
import {
  lastTransfer,
  move,
  rememberCancelled,
  removeTransfer,
  requireNotCancelled,
  requireTransfer,
} from './course.js';

export function transfer(course: Course, entry: HistoryEntry): Course {
  const { at, type = null, location = null } = entry;
  const { awaited } = course.cancelledTransfers.find((it) => it.at === at) ?? {};
  // Its cancellation came first and took back another transfer, which is now put back.
  if (awaited && writtenAt(entry) <= awaited.cancelledAt)
    return move(rememberCancelled(course, { at }), awaited.standIn);
  return move(course, { kind: 'TRANSFER', at, type, location });
}

/** Takes back the transfer made at that time. Failing that, the last one before it is assumed. */
export function cancelTransfer(course: Course, entry: HistoryEntry): Course {
  requireNotCancelled(course);
  const { at } = entry;
  const found = lastTransfer(course, at);
  const isRestated = course.cancelledTransfers.some((it) => (found ? it.at === at : it.at <= at));
  if (found?.at !== at && isRestated) return course;

  const last = requireTransfer(course, found);
  const cancelled = removeTransfer(course, last);
  if (last.at === at) return cancelled;

  // Some senders give the time of the cancellation itself. An earlier time is a transfer's.
  const cancelledAt = writtenAt(entry);
  const mayArrive = entry.timeSource !== 'MESSAGE' && at < cancelledAt;
  const awaited = mayArrive ? { cancelledAt, standIn: last } : undefined;
  return rememberCancelled(cancelled, { at, assumed: last.at, awaited });
}

/** EVN-2, else MSH-7. */
function writtenAt({ rank: [datedAt, sentAt], isUndated }: HistoryEntry): string {
  return new Date(isUndated ? sentAt : datedAt).toISOString();
}
