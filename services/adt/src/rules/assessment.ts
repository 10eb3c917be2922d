// Which doubts a stay has now: those of its own facts, those with its patient's other stays, and
// those that a message raised.
import type { Doubt, Stay } from '../tables/stays.js';
import { doubtsAbout, type Surroundings } from './doubts.js';
import { overlapOf } from './overlaps.js';

/** More would tell a person nothing new. As these are settled, the next take their place. */
const MAX_OPEN_OVERLAPS = 5;
const MAX_FROM_MESSAGES = 50;

export interface Assessment {
  doubts: Doubt[];
  /** When time alone will change them. */
  reassessAt: Date | null;
}

/** Two doubts with one key are the same doubt. */
export function keyOf({ kind, message, otherStayId, messageId }: Doubt): string {
  return `${kind}/${otherStayId ?? (kind === 'MESSAGE_NOT_APPLIED' ? (messageId ?? '') + message : message)}`;
}

/** `others` are the patient's other stays, and any that a doubt of this one names. */
export function assess(
  stay: Stay,
  others: readonly Stay[],
  raised: readonly Doubt[],
  surroundings: Surroundings,
  now: Date,
): Assessment {
  const isVoid = ({ kind, otherStayId, isAboutCancellation }: Doubt): boolean =>
    (stay.status === 'CANCELLED' && kind !== 'MESSAGE_NOT_APPLIED' && !isAboutCancellation) ||
    others.some(({ id, status }) => id === otherStayId && status === 'CANCELLED');
  const fromMessages = [...stay.doubts.filter(({ messageId }) => messageId), ...raised]
    .filter((it) => !isVoid(it))
    .slice(-MAX_FROM_MESSAGES);

  const overlaps = others
    .filter(({ patientId }) => patientId === stay.patientId)
    .map((other) => ({ other, ...overlapOf(stay, other, now) }));
  const overlapping = overlaps.filter(({ isTooLong }) => isTooLong).map(({ other }) => other);
  const own = doubtsAbout(stay, surroundings, now);
  const changesAt = [
    ...own.flatMap(({ until }) => (until ? Date.parse(until) : [])),
    ...overlaps.flatMap(({ recheckAt }) => recheckAt?.getTime() ?? []),
  ];
  return {
    doubts: [...own, ...overlapDoubts(stay, overlapping), ...fromMessages],
    reassessAt: changesAt.length > 0 ? new Date(Math.min(...changesAt)) : null,
  };
}

function overlapDoubts(stay: Stay, overlapping: readonly Stay[]): Doubt[] {
  const known = overlapping.filter((other) => overlapWith(stay, other));
  const room =
    MAX_OPEN_OVERLAPS - known.filter((other) => !overlapWith(stay, other)?.isDismissed).length;
  const fresh = overlapping.filter((other) => !known.includes(other)).slice(0, Math.max(0, room));
  return [...known, ...fresh].map(({ id, visitNumber }) => ({
    kind: 'OVERLAPPING_STAYS',
    message: `The stay overlaps the patient's stay ${visitNumber} by more than a day, so those days are billed twice.`,
    otherStayId: id,
  }));
}

function overlapWith({ doubts }: Stay, { id }: Stay): Stay['doubts'][number] | undefined {
  return doubts.find(({ kind, otherStayId }) => kind === 'OVERLAPPING_STAYS' && otherStayId === id);
}

/** Whether a change to one stay changes the doubts of another. */
export function affects(changed: Stay, other: Stay, now: Date): boolean {
  const isNamed = other.doubts.some(({ otherStayId }) => otherStayId === changed.id);
  if (changed.status === 'CANCELLED') return isNamed;
  const overlaps =
    changed.patientId === other.patientId && overlapOf(changed, other, now).isTooLong;
  if (overlapWith(other, changed)) return !overlaps;
  const open = other.doubts.filter((it) => it.kind === 'OVERLAPPING_STAYS' && !it.isDismissed);
  return overlaps && open.length < MAX_OPEN_OVERLAPS;
}

/** For each of two stays that a message says are one. It clears when either is cancelled. */
export function sameStayDoubt({ id, visitNumber }: Stay, messageId: string): Doubt {
  const message = `A message says that this stay and ${visitNumber} are one. Cancel the one that should not be billed.`;
  return { kind: 'SAME_STAY', message, otherStayId: id, messageId };
}
