import { table } from '@wardledger/platform/database';
import type { BillableCategory } from '@wardledger/schema/events';

export interface Order {
  id: string;
  admissionId: string;
  category: 'MEDICAMENTOS' | BillableCategory;
  itemId: string | null;
  medication: string | null;
  dosage: string | null;
  orderedAt: Date;
  orderedBy: string;
  orderedByName: string;
}

export const Orders = table<Order>('orders', {
  id: 'id',
  admissionId: 'id',
  category: 'text',
  itemId: 'id',
  medication: 'text',
  dosage: 'text',
  orderedAt: 'instant',
  orderedBy: 'text',
  orderedByName: 'text',
});
