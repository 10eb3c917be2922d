// How the parts of the price list are read, from the graph and from a file alike.
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import { ALWAYS } from '../../pricing/period.js';
import type { ChargeCode } from '../../tables/charge-codes.js';

export const code = input.text(50);
export const name = input.text(255);
export const description = input.text(1000);
export const ramqCode = input.text(20);
/** Spreadsheets drop the leading zeros of a revenue code, so they are put back. */
export const revenueCode = input
  .text(10)
  .regex(/^[A-Za-z\d]+$/, 'must be letters and digits, such as "0120"')
  .transform((text) => (/^\d+$/.test(text) ? text.padStart(4, '0') : text));
export const department = input.text(100);

export const MAX_DEPARTMENT_PRICES = 200;

export const departmentPrices = z
  .array(z.object({ department, price: input.price }))
  .max(MAX_DEPARTMENT_PRICES, `must have at most ${MAX_DEPARTMENT_PRICES} entries`)
  .refine(
    (prices) => new Set(prices.map((it) => it.department)).size === prices.length,
    'must not name a department twice',
  );

/** Null takes an end away. */
export const period = {
  active: z.boolean().nullish(),
  effectiveFrom: input.day.nullish(),
  effectiveUntil: input.day.nullish(),
};

export const CODE_DEFAULTS = {
  ...ALWAYS,
  description: null,
  department: null,
  ramqCode: null,
  revenueCode: null,
  departmentPrices: [],
  serviceType: 'BOTH',
  unit: 'PER_SERVICE',
  taxRate: '0',
} satisfies Partial<ChargeCode>;
