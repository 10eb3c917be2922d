// Lists of loaded records.
import { isDeepStrictEqual } from 'node:util';

/** Adds or replaces the item by its id. False if it was there unchanged, and so need not be saved. */
export function put<Item extends { id: string }>(list: Item[], item: Item): boolean {
  const index = list.findIndex(({ id }) => id === item.id);
  if (index >= 0 && isDeepStrictEqual({ ...list[index] }, { ...item })) return false;
  list[index < 0 ? list.length : index] = item;
  return true;
}

export function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error('A record that was loaded for this change is missing');
  return value;
}
