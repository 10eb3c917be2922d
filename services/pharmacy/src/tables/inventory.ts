import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';

export interface Item {
  id: string;
  code: string | null;
  name: string;
  price: Cents;
  cost: Cents | null;
  /** A service is charged like any item, and holds no stock. */
  isService: boolean;
  stock: number;
  reorderLevel: number;
  chargeCode: string | null;
  archivedAt: Date | null;
}

export const Items = table<Item>('items', {
  id: 'id',
  code: 'text',
  name: 'text',
  price: 'money',
  cost: 'money',
  isService: 'boolean',
  stock: 'integer',
  reorderLevel: 'integer',
  chargeCode: 'text',
  archivedAt: 'instant',
});

export interface StockMovement {
  id: string;
  itemId: string;
  type: 'ENTRY' | 'EXIT';
  quantity: number;
  /** The item's price at the time, or on a return, at the time of the exit. */
  unitPrice: Cents;
  admissionId: string | null;
  /** The dose that an exit was for. */
  doseId: string | null;
  /** On a return, the exit whose units came back. */
  returnsId: string | null;
  notes: string | null;
  occurredAt: Date;
  recordedBy: string;
}

export const StockMovements = table<StockMovement>(
  'stock_movements',
  {
    id: 'id',
    itemId: 'id',
    type: 'text',
    quantity: 'integer',
    unitPrice: 'money',
    admissionId: 'id',
    doseId: 'id',
    returnsId: 'id',
    notes: 'text',
    occurredAt: 'instant',
    recordedBy: 'text',
  },
  { appendOnly: true },
);
