import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { ChargeType } from '@wardledger/schema/events';
import type { SourceKind } from '../charges/entities.js';

/**
 * Something billable that pharmacy reported. It is kept whether or not it can be charged yet,
 * since its stay may be unknown or billing may be off. Its id is that of the dose, exit or order.
 */
export interface CareRecord {
  id: string;
  admissionId: string;
  sourceKind: SourceKind;
  type: ChargeType;
  description: string;
  chargeCode: string | null;
  quantity: Decimal;
  unitPrice: Cents;
  occurredAt: Date;
}

export const CareRecords = table<CareRecord>('care_records', {
  id: 'id',
  admissionId: 'id',
  sourceKind: 'text',
  type: 'text',
  description: 'text',
  chargeCode: 'text',
  quantity: 'decimal',
  unitPrice: 'money',
  occurredAt: 'instant',
});

/** Pharmacy's word that it has closed a stay, and how many events it sent. Its id is the stay's. */
export interface Closure {
  id: string;
  dischargeNumber: number;
  eventCount: number;
}

export const Closures = table<Closure>('closures', {
  id: 'id',
  dischargeNumber: 'integer',
  eventCount: 'integer',
});
