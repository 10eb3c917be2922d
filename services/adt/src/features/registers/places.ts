import type { Transaction } from '@wardledger/platform/database';
import type { Bed } from '@wardledger/schema/events';
import { loadSetup } from '../../store/setup.js';
import { Beds, Rooms, Wards } from '../../tables/registers.js';

/** Where a patient can be put, as a stay's event would give it: each bed, and each room or ward that has none. */
export async function registeredPlaces(tx: Transaction): Promise<Bed[]> {
  const { registers } = await loadSetup(tx);
  const active = { active: true };
  const wards = new Set((await tx.find(Wards, active)).map(({ code }) => code));
  const beds = (await tx.find(Beds, active)).map((it) => [it.wardCode, it.roomCode, it.code]);
  const rooms = (await tx.find(Rooms, active)).map((it) => [it.wardCode, it.code]);

  const roomsWithBeds = new Set(beds.map(([ward, room]) => JSON.stringify([ward, room])));
  const within = [...beds, ...rooms.filter((it) => !roomsWithBeds.has(JSON.stringify(it)))];
  const filled = new Set(within.map(([ward]) => ward));
  return [...within, ...[...wards].filter((it) => !filled.has(it)).map((ward) => [ward])]
    .filter(([ward]) => wards.has(ward ?? ''))
    .map(([ward = null, room = null, bed = null]) =>
      registers.bedAt({ ward, room, bed, bedType: null }),
    );
}
