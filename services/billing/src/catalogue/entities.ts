import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';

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

export interface ChargeCode {
  id: string;
  code: string;
  name: string;
  category: (typeof CHARGE_CATEGORIES)[number];
  basePrice: Cents;
  taxRate: Decimal;
}

export const ChargeCodes = table<ChargeCode>('charge_codes', {
  id: 'id',
  code: 'text',
  name: 'text',
  category: 'text',
  basePrice: 'money',
  taxRate: 'decimal',
});
