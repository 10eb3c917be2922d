import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';

export interface Item {
  id: string;
  name: string;
  price: Cents;
  stock: number;
  chargeCode: string | null;
}

export const Items = table<Item>('items', {
  id: 'id',
  name: 'text',
  price: 'money',
  stock: 'integer',
  chargeCode: 'text',
});

export interface StockMovement {
  id: string;
  itemId: string;
  type: 'ENTRY' | 'EXIT';
  quantity: number;
  /** The item's price at the time. */
  unitPrice: Cents;
  admissionId: string | null;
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
    notes: 'text',
    occurredAt: 'instant',
    recordedBy: 'text',
  },
  { appendOnly: true },
);
