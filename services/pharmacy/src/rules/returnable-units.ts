import { sumOf } from '@wardledger/platform/money';
import type { StockMovement } from '../tables/inventory.js';

/** The units of an exit that have not gone back to stock. An entry has none to return. */
export function returnableUnits(exit: StockMovement, movements: readonly StockMovement[]): number {
  return exit.type === 'ENTRY'
    ? 0
    : exit.quantity -
        sumOf(movements, ({ returnsId, quantity }) => (returnsId === exit.id ? quantity : 0));
}
