import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { ChargeType, PriceSource } from '@wardledger/schema/events';
import type { ChargeCategory, DepartmentPrice } from './charge-codes.js';

export type SourceKind =
  | 'ROOM_DAY'
  | 'MEAL_DAY'
  | 'ADMISSION'
  | 'DOSE'
  | 'STOCK_EXIT'
  | 'ORDER'
  | 'ACTIVITY'
  | 'REPORTED'
  | 'PACKAGE'
  | 'CONSULTATION'
  | 'PERSON';

/** The fact behind a charge. */
export interface Source {
  sourceKind: SourceKind;
  sourceReference: string;
}

/** What is charged for. */
export interface Service extends Source {
  /** The facts that decided the charge, such as a room day's bed. When they change, it is posted anew. */
  basis: string;
  /** For a room day, the code or the room that gave its price. Posted anew at one rate, it keeps that price. */
  rate: string;
  type: ChargeType;
  description: string;
  chargeCode: string;
  category: ChargeCategory | null;
  department: string | null;
  taxRate: Decimal;
  date: Day;
  reason: string | null;
}

/** What a unit costs, and why. */
export interface Pricing {
  unitPrice: Cents;
  priceSource: PriceSource;
  /** The base price when it was first posted. */
  listPrice: Cents | null;
  /** What a unit would come to after the tariff, were its price not manual. */
  regularPrice: Cents;
  tariffId: string | null;
  /** It shows as a discount, so it is not in the unit price. */
  tariffPercent: Decimal;
  packageId: string | null;
  /** Which sale of that package. Null on a charge that release 0.1.0 posted. */
  packageSaleId: string | null;
}

export interface ChargeTerms extends Service, Pricing {
  quantity: Decimal;
}

export interface Charge extends ChargeTerms {
  id: string;
  accountId: string;
  /** Counts the postings and reversals of one source. */
  revision: number;
  total: Cents;
  reversesId: string | null;
  /** A reversal by a person's decision: this much of the source is not posted again, unless a manager lifts it. */
  waived: boolean;
  postedAt: Date;
  postedBy: string;
  postedByName: string;
  /** How far the books were closed when it was posted. */
  closedThrough: Day | null;
}

export const Charges = table<Charge>(
  'charges',
  {
    id: 'id',
    accountId: 'id',
    sourceKind: 'text',
    sourceReference: 'text',
    revision: 'integer',
    basis: 'text',
    rate: 'text',
    type: 'text',
    description: 'text',
    chargeCode: 'text',
    category: 'text',
    department: 'text',
    taxRate: 'decimal',
    date: 'day',
    quantity: 'decimal',
    unitPrice: 'money',
    priceSource: 'text',
    listPrice: 'money',
    regularPrice: 'money',
    tariffId: 'id',
    tariffPercent: 'decimal',
    packageId: 'id',
    packageSaleId: 'id',
    total: 'money',
    reversesId: 'id',
    waived: 'boolean',
    reason: 'text',
    postedAt: 'instant',
    postedBy: 'text',
    postedByName: 'text',
    closedThrough: 'day',
  },
  { appendOnly: true },
);

/**
 * Something billable that pharmacy reported or a person added, before it is priced. It is kept
 * whether or not it can be charged yet, since its stay may be unknown or billing may be off. Its
 * id is the reference of its charges: that of the dose, exit or order, where it is one.
 */
export interface BillableItem {
  id: string;
  accountId: string;
  sourceKind: SourceKind;
  type: ChargeType;
  description: string;
  chargeCode: string | null;
  quantity: Decimal;
  listPrice: Cents | null;
  /** Those that its code had when it was added. */
  departmentPrices: DepartmentPrice[];
  manualPrice: Cents | null;
  reason: string | null;
  /** Makes an adjustment an allowance: the issued invoice that it was granted on. */
  invoiceId: string | null;
  /** On an adjustment: the charge whose discount and tax rates it takes. */
  adjustsChargeId: string | null;
  /** On a return: the item that it takes this quantity away from. */
  returnsId: string | null;
  performedBy: string | null;
  inventoryItemId: string | null;
  occurredAt: Date;
}

export const BillableItems = table<BillableItem>('entries', {
  id: 'id',
  accountId: 'id',
  sourceKind: 'text',
  type: 'text',
  description: 'text',
  chargeCode: 'text',
  quantity: 'decimal',
  listPrice: 'money',
  departmentPrices: 'json',
  manualPrice: 'money',
  reason: 'text',
  invoiceId: 'id',
  adjustsChargeId: 'id',
  returnsId: 'id',
  performedBy: 'text',
  inventoryItemId: 'id',
  occurredAt: 'instant',
});
