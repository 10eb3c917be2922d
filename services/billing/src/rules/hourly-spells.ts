// Theatre, recovery and day care: beds that are billed by the hour begun.
import { HOUR_MS } from '@wardledger/platform/time';
import type { Bed, StaySnapshot } from '@wardledger/schema/events';
import { roomCode } from '../pricing/prices.js';
import type { StayTerms } from '../tables/stays.js';

/** An unbroken time in one bed. */
export interface Spell {
  bed: Bed;
  from: string;
  /** Null while the patient is in it. */
  until: string | null;
}

export function isHourlyBed(bed: Bed | null, { bedUnits }: StayTerms): boolean {
  return bed !== null && bedUnits?.[roomCode(bed)] === 'PER_HOUR';
}

export function isSameBed(one: Bed | null, other: Bed | null): boolean {
  return (
    one !== null &&
    other !== null &&
    roomCode(one) === roomCode(other) &&
    (['ward', 'room', 'bed'] as const).every((part) => one[part] === other[part])
  );
}

/** Oldest first. A bed that was left in the instant that it was taken has none, unless it is the only one. */
export function spellsOf(stay: Pick<StaySnapshot, 'movements' | 'dischargedAt'>): Spell[] {
  const within = stay.movements.filter(({ outsideStay }) => !outsideStay);
  const lasting = within.filter(({ at }, index) => {
    const next = within[index + 1]?.at ?? stay.dischargedAt;
    return next === null || Date.parse(next) > Date.parse(at);
  });
  const moves = (lasting.length > 0 ? lasting : within.slice(-1)).filter(
    ({ location }, index, all) => !isSameBed(location, all[index - 1]?.location ?? null),
  );
  return moves.flatMap(({ location: bed, at: from }, index) =>
    bed ? { bed, from, until: moves[index + 1]?.at ?? stay.dischargedAt } : [],
  );
}

/** A spell that goes on is counted as far as the stay is billed. */
export function hoursBegun({ from, until }: Spell, billedUntil: Date): number {
  const lengthMs = new Date(until ?? billedUntil).getTime() - Date.parse(from);
  return Math.max(1, Math.ceil(lengthMs / HOUR_MS));
}
