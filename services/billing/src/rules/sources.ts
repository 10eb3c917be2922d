import type { Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { BillableItem, Service, Source, SourceKind } from '../tables/charges.js';

export function isByPerson({ sourceKind }: Pick<Source, 'sourceKind'>): boolean {
  return sourceKind === 'PERSON' || sourceKind === 'CONSULTATION';
}

const FROM_PHARMACY: readonly SourceKind[] = ['DOSE', 'STOCK_EXIT', 'ORDER', 'ACTIVITY'];

export function isFromPharmacy({ sourceKind }: Pick<Source, 'sourceKind'>): boolean {
  return FROM_PHARMACY.includes(sourceKind);
}

export function sourceKey({ sourceKind, sourceReference }: Source): string {
  return `${sourceKind}/${sourceReference}`;
}

/** The same, but equal for both halves of a day. */
export function wholeDayKey(source: Source): string {
  const key = sourceKey(source);
  return key.endsWith('/pm') ? key.slice(0, -'/pm'.length) : key;
}

/** Of the first, second or later spell in an hourly bed to begin on a day. */
export function spellReference(day: Day, rank: number): string {
  return `${day}/h${rank}`;
}

export function isHourly({ sourceKind, sourceReference }: Source): boolean {
  return sourceKind === 'ROOM_DAY' && sourceReference.includes('/h');
}

export function spellBasis(from: string, bed: string): string {
  return `${Date.parse(from)} ${bed}`;
}

/** When the spell behind an hourly charge began, in milliseconds. */
export function startOfSpell({ basis }: Pick<Service, 'basis'>): number {
  return Number.parseInt(basis, 10);
}

/** The rate of a day of which only a percent is billed. */
export function reducedRate(rate: string, percent: Decimal): string {
  return `${rate} at ${percent}%`;
}

export function fullRate(rate: string): string {
  return rate.replace(/ at [\d.]+%$/, '');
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
  departmentPrices: [],
  performedBy: null,
  inventoryItemId: null,
} satisfies Partial<BillableItem>;
