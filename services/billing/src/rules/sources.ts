import type { BillableItem, Source } from '../tables/charges.js';

export function isByPerson({ sourceKind }: Pick<Source, 'sourceKind'>): boolean {
  return sourceKind === 'PERSON' || sourceKind === 'CONSULTATION';
}

export function sourceKey({ sourceKind, sourceReference }: Source): string {
  return `${sourceKind}/${sourceReference}`;
}

/** What a billable item has unless its source says otherwise. */
export const PLAIN_ITEM = {
  chargeCode: null,
  listPrice: null,
  manualPrice: null,
  reason: null,
  invoiceId: null,
  adjustsChargeId: null,
  returnsId: null,
} satisfies Partial<BillableItem>;
