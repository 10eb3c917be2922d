import { newId, readable, type Transaction, type Writes } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import * as input from '@wardledger/platform/input';
import { lockItem, MAX_STOCK, moveStock } from '../../store/stock.js';
import { type Item, Items } from '../../tables/inventory.js';

export const FIELDS = {
  code: input.text(50),
  name: input.text(200),
  units: input.count(0, MAX_STOCK),
  chargeCode: input.text(50),
};

export type NewItem = Pick<Item, 'name' | 'price'> & Partial<Item>;

export function newItem(fields: NewItem): Item {
  return {
    id: newId(),
    code: null,
    cost: null,
    isService: false,
    reorderLevel: 0,
    chargeCode: null,
    archivedAt: null,
    ...fields,
    stock: 0,
  };
}

/**
 * Held while an item is given a code or matched by name, so that two writers cannot make
 * duplicates.
 */
export function lockInventory(tx: Transaction): Promise<void> {
  return tx.lock(['inventory']);
}

/**
 * Saves an item. If `stock` differs from the item's, it also records a movement for the difference.
 */
export function saveItem(writes: Writes, item: Item, stock: number, notes: string): Item {
  writes.audit('item-saved', item.id, readable(Items, writes.save(Items, item)));
  if (stock !== item.stock)
    moveStock(writes, item, {
      type: stock > item.stock ? 'ENTRY' : 'EXIT',
      quantity: Math.abs(stock - item.stock),
      notes,
    });
  return { ...item, stock };
}

export async function createItem(tx: Transaction, fields: NewItem): Promise<Item> {
  if (fields.isService && fields.stock)
    throw badInput('SERVICE_HOLDS_NO_STOCK', 'A service holds no stock.', 'stock');
  const item = newItem(fields);
  await requireFreeCode(tx, item.id, item.code);
  return saveItem(tx, item, fields.stock ?? 0, 'Opening stock');
}

export async function updateItem(
  tx: Transaction,
  id: string,
  changes: Partial<Item>,
): Promise<Item> {
  await requireFreeCode(tx, id, changes.code);
  const item = { ...(await lockItem(tx, id)), ...changes };
  return saveItem(tx, item, item.stock, '');
}

async function requireFreeCode(
  tx: Transaction,
  id: string,
  code: string | null | undefined,
): Promise<void> {
  if (!code) return;
  await lockInventory(tx);
  const [holder] = await tx.findBy(Items, 'code', [code]);
  if (holder && holder.id !== id)
    throw conflict('ITEM_CODE_TAKEN', `${holder.name} already has the code ${code}.`, 'code');
}
