import { table } from '@wardledger/platform/database';
import type { BillableCategory } from '@wardledger/schema/events';

export const ROUTES = [
  'ORAL',
  'SUBLINGUAL',
  'IV',
  'IM',
  'SUBCUTANEOUS',
  'TOPICAL',
  'INHALED',
  'RECTAL',
  'OTHER',
] as const;

/** Fixed times of day in a time zone, or an interval from the order's start. */
export type Schedule = { times: string[]; timeZone: string } | { everyHours: number };

export interface Order {
  id: string;
  admissionId: string;
  category: 'MEDICAMENTOS' | BillableCategory;
  itemId: string | null;
  medication: string | null;
  dosage: string | null;
  route: (typeof ROUTES)[number] | null;
  /** Null when it is given as needed, or once. */
  schedule: Schedule | null;
  startsAt: Date | null;
  endsAt: Date | null;
  observations: string | null;
  orderedAt: Date;
  orderedBy: string;
  orderedByName: string;
  discontinuedAt: Date | null;
  discontinuedByName: string | null;
  discontinuedReason: string | null;
}

export const Orders = table<Order>('orders', {
  id: 'id',
  admissionId: 'id',
  category: 'text',
  itemId: 'id',
  medication: 'text',
  dosage: 'text',
  route: 'text',
  schedule: 'json',
  startsAt: 'instant',
  endsAt: 'instant',
  observations: 'text',
  orderedAt: 'instant',
  orderedBy: 'text',
  orderedByName: 'text',
  discontinuedAt: 'instant',
  discontinuedByName: 'text',
  discontinuedReason: 'text',
});
