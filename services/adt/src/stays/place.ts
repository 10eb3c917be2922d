import { type Bed, type BedType, bedType } from '@wardledger/schema/events';

/** A place as a message or a person names it. */
export interface Place {
  ward: string | null;
  room: string | null;
  bed: string | null;
  bedType: string | null;
}

/** "Semi-private" is SEMI_PRIVATE, but "ICU1" is nothing: only the whole name counts. */
export function knownBedType(name: string | null): BedType | null {
  return bedType.safeParse(name?.toUpperCase().replace(/[\s-]/g, '_')).data ?? null;
}

export function bedAt({ ward, room, bed, bedType: stated }: Place): Bed {
  const type = knownBedType(stated) ?? knownBedType(ward);
  return { ward, room, bed, bedType: type, roomPrice: null, chargeCode: null, department: null };
}
