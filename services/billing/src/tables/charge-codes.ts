import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import { PERIOD, type Period } from './period.js';

export const CHARGE_CATEGORIES = [
  'CONSULTATION',
  'PROCEDURE',
  'LAB',
  'RADIOLOGY',
  'PHARMACY',
  'ROOM',
  'EQUIPMENT',
  'SUPPLIES',
] as const;
export const SERVICE_TYPES = ['OPD', 'IPD', 'BOTH'] as const;
export const UNITS = ['PER_SERVICE', 'PER_DAY', 'PER_HOUR', 'PER_UNIT'] as const;

export type ChargeCategory = (typeof CHARGE_CATEGORIES)[number];

/** What a code costs, in place of its base price, for a patient who is in this department. */
export interface DepartmentPrice {
  department: string;
  price: Cents;
}

/** A code has one of these for each period in which it has had a price. */
export interface ChargeCode extends Period {
  id: string;
  code: string;
  name: string;
  description: string | null;
  category: ChargeCategory;
  department: string | null;
  serviceType: (typeof SERVICE_TYPES)[number];
  unit: (typeof UNITS)[number];
  /** Its invoice lines are checked as RAMQ claims under this code. */
  ramqCode: string | null;
  /** Its lines go under this on a payer claim. */
  revenueCode: string | null;
  basePrice: Cents;
  departmentPrices: DepartmentPrice[];
  taxRate: Decimal;
}

export const ChargeCodes = table<ChargeCode>('charge_codes', {
  id: 'id',
  code: 'text',
  name: 'text',
  description: 'text',
  category: 'text',
  department: 'text',
  serviceType: 'text',
  unit: 'text',
  ramqCode: 'text',
  revenueCode: 'text',
  basePrice: 'money',
  departmentPrices: 'json',
  taxRate: 'decimal',
  ...PERIOD,
});
