import { type BedType, bedType } from '@wardledger/schema/events';

/** A place as a message or a person names it. */
export interface Place {
  ward: string | null;
  room: string | null;
  bed: string | null;
  bedType: string | null;
}

/** "Semi-private" is SEMI_PRIVATE, but "ICU1" is nothing: only the whole name counts. */
function knownBedType(name: string | null): BedType | null {
  const key = name?.toUpperCase().replace(/[\s-]/g, '_');
  return bedType.options.find((type) => type === key) ?? null;
}

/** The type that a place gives away by itself, without the registers. */
export function statedBedType(place: Place): BedType | null {
  return knownBedType(place.bedType) ?? knownBedType(place.ward);
}

/** Names one bed. Null for a place that is only a ward or a room, which many may share. */
export function bedKeyOf(place: Place | null): string | null {
  return place?.bed ? JSON.stringify([place.ward, place.room, place.bed]) : null;
}

export function describePlace({ ward, room, bed }: Place): string {
  return [ward, room, bed].filter(Boolean).join(' / ');
}

export function isSamePlace(
  left: Place | null | undefined,
  right: Place | null | undefined,
): boolean {
  return left && right ? describePlace(left) === describePlace(right) : !left && !right;
}
