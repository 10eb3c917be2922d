import {
  IsNull,
  newId,
  type Table,
  type Transaction,
  type Where,
} from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { stated } from '@wardledger/platform/input';
import { formatMoney } from '@wardledger/platform/money';
import type { Bed } from '@wardledger/schema/events';
import { withBeds } from '../../rules/history.js';
import { CORRECTED } from '../../rules/stay.js';
import { reviseSetup } from '../../store/setup.js';
import { recordStay } from '../../store/stays.js';
import { lockTenant } from '../../store/subjects.js';
import { loadUndone } from '../../store/undone.js';
import { Departments, type Entry, type Room, Rooms, Wards } from '../../tables/registers.js';
import { Stays } from '../../tables/stays.js';

interface References {
  departmentCode?: string | null;
  wardCode?: string;
  roomCode?: string | null;
}

/** Creates or updates the entry with this key. On an update, what is left out stays as it is. */
export async function saveEntry<Stored extends Entry, Key extends keyof Stored>(
  tx: Transaction,
  table: Table<Stored>,
  key: Pick<Stored, Key>,
  changes: Partial<Stored>,
): Promise<Stored> {
  await reviseSetup(tx);
  await checkReferences(tx, { ...key, ...changes } as References);

  const where = Object.fromEntries(
    Object.entries(key).map(([name, value]) => [name, value ?? IsNull()]),
  );
  const [known] = await tx.find(table, where as Where<Stored>);
  const blank = {
    ...Object.fromEntries(Object.keys(table.kinds).map((name) => [name, null])),
    id: newId(),
    active: true,
  };
  return putEntry(tx, table, { ...(known ?? blank), ...key, ...stated(changes) } as Stored);
}

export function putEntry<Stored extends Entry>(
  tx: Transaction,
  table: Table<Stored>,
  entry: Stored,
): Stored {
  tx.audit('register-saved', entry.id, { register: table.name, ...table.toRecord(entry) });
  return tx.save(table, entry);
}

async function checkReferences(
  tx: Transaction,
  { departmentCode, wardCode, roomCode }: References,
): Promise<void> {
  if (departmentCode && (await tx.find(Departments, { code: departmentCode })).length === 0) {
    throw notFound('department', 'departmentCode');
  }
  if (wardCode && (await tx.find(Wards, { code: wardCode })).length === 0)
    throw notFound('ward', 'wardCode');
  if (roomCode && (await tx.find(Rooms, { wardCode, code: roomCode })).length === 0)
    throw notFound('room', 'roomCode');
}

/** Tells billing rooms' prices, for the open stays that have used them. Posted days keep theirs. */
export async function passOnPrices(tx: Transaction, rooms: readonly Room[]): Promise<void> {
  if (rooms.length === 0) return;
  await lockTenant(tx, 'exclusive');
  const stays = await (
    await tx.select(Stays)
  )
    .where(`it.status = 'ACTIVE' AND it.movements @> ANY (CAST(:used AS jsonb[]))`, {
      used: rooms.map((it) => JSON.stringify([{ location: { ward: it.wardCode, room: it.code } }])),
    })
    .getMany();

  const prices = new Map(rooms.map((it) => [JSON.stringify([it.wardCode, it.code]), it.price]));
  const repriced = (bed: Bed): Bed => {
    const price = prices.get(JSON.stringify([bed.ward, bed.room]));
    if (price === undefined) return bed;
    return { ...bed, roomPrice: price === null ? null : formatMoney(price) };
  };
  // A room with a price needs no bed type, so their doubts are worked out again too.
  const undone = await loadUndone(tx);
  for (const stay of stays) {
    const reassessAt = stay.doubts.length > 0 ? tx.now : stay.reassessAt;
    recordStay(tx, CORRECTED, stay, { ...withBeds(stay, repriced), reassessAt }, undone);
  }
}
