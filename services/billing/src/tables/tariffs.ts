import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import { PERIOD, type Period } from './period.js';

export const TARIFF_TYPES = ['GENERAL', 'INSURANCE', 'CORPORATE', 'EMPLOYEE', 'RESEARCH'] as const;

export interface Tariff extends Period {
  id: string;
  name: string;
  description: string | null;
  type: (typeof TARIFF_TYPES)[number];
  /** Off every code that has no entry of its own. */
  percentOff: Decimal;
  isDefault: boolean;
  financialClasses: string[];
}

export const Tariffs = table<Tariff>('tariffs', {
  id: 'id',
  name: 'text',
  description: 'text',
  type: 'text',
  percentOff: 'decimal',
  isDefault: 'boolean',
  financialClasses: 'json',
  ...PERIOD,
});

export interface TariffPrice extends Period {
  id: string;
  tariffId: string;
  chargeCode: string;
  /** Null leaves the base price. */
  price: Cents | null;
  percentOff: Decimal;
}

export const TariffPrices = table<TariffPrice>('tariff_prices', {
  id: 'id',
  tariffId: 'id',
  chargeCode: 'text',
  price: 'money',
  percentOff: 'decimal',
  ...PERIOD,
});
