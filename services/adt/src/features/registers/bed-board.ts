import { compareText, groupBy } from '@wardledger/platform/collections';
import { IsNull, Not, type Transaction } from '@wardledger/platform/database';
import type { Bed } from '@wardledger/schema/events';
import { bedKeyOf } from '../../rules/place.js';
import { latest } from '../../rules/timeline.js';
import { loadSetup } from '../../store/setup.js';
import { Beds } from '../../tables/registers.js';
import { type Stay, Stays } from '../../tables/stays.js';

export interface BoardEntry {
  location: Bed;
  registered: boolean;
  occupants: Stay[];
}

/** Every active bed in the register, and any other bed that has somebody in it. */
export async function bedBoard(tx: Transaction, wardCode: string | null): Promise<BoardEntry[]> {
  const { registers } = await loadSetup(tx);
  const beds = await tx.find(Beds, { active: true });
  const board = new Map<string | null, BoardEntry>();
  for (const { wardCode: ward, roomCode: room, code: bed } of beds) {
    const location = registers.bedAt({ ward, room, bed, bedType: null });
    board.set(bedKeyOf(location), { location, registered: true, occupants: [] });
  }

  const placed = (await tx.find(Stays, { bedKey: Not(IsNull()) })).flatMap((stay) => {
    const { location } = latest(stay);
    // The register may have learnt of the bed, and so of its room, since the patient moved in.
    return location ? [{ stay, location: registers.bedAt(location) }] : [];
  });
  for (const [key, own] of groupBy(placed, ({ location }) => bedKeyOf(location))) {
    for (const { stay, location } of own) {
      const entry = board.get(key) ?? { location, registered: false, occupants: [] };
      board.set(key, entry);
      entry.occupants.push(stay);
    }
  }

  return [...board]
    .filter(([, { location }]) => wardCode === null || location.ward === wardCode)
    .sort(([left], [right]) => compareText(left ?? '', right ?? ''))
    .map(([, entry]) => entry);
}
