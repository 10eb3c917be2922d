import { groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { DraftLine } from '../tables/invoices.js';

export interface FullLine extends DraftLine {
  charge: Charge;
}

export type Summary<Key extends keyof Charge> = Pick<Charge, Key> & {
  count: number;
  subtotal: Cents;
};

export function summarise<Key extends 'type' | 'category'>(
  lines: readonly FullLine[],
  key: Key,
): Summary<Key>[] {
  return [...groupBy(lines, ({ charge }) => charge[key])].map(([value, own]) => ({
    ...({ [key]: value } as Pick<Charge, Key>),
    count: own.length,
    subtotal: sumOf(own, ({ subtotal }) => subtotal),
  }));
}
