import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { ChargeType } from '@wardledger/schema/events';

export type SourceKind =
  'ROOM_DAY' | 'MEAL_DAY' | 'ADMISSION' | 'DOSE' | 'STOCK_EXIT' | 'ORDER' | 'PERSON';

/** The fact behind a charge. */
export interface Source {
  sourceKind: SourceKind;
  sourceReference: string;
}

/** What is charged, and at what price. */
export interface ChargeTerms extends Source {
  /** What about the source decided the charge, prices aside. If it changes, so does the charge. */
  basis: string;
  /** Whose price it was charged at, where the source has more than one that it could be. */
  rate: string;
  type: ChargeType;
  description: string;
  chargeCode: string;
  taxRate: Decimal;
  date: Day;
  quantity: Decimal;
  unitPrice: Cents;
}

export interface Charge extends ChargeTerms {
  id: string;
  admissionId: string;
  /** Counts the postings and reversals of one source. */
  revision: number;
  total: Cents;
  reversesId: string | null;
  reason: string | null;
  postedAt: Date;
  postedBy: string;
  postedByName: string;
}

export const Charges = table<Charge>(
  'charges',
  {
    id: 'id',
    admissionId: 'id',
    sourceKind: 'text',
    sourceReference: 'text',
    revision: 'integer',
    basis: 'text',
    rate: 'text',
    type: 'text',
    description: 'text',
    chargeCode: 'text',
    taxRate: 'decimal',
    date: 'day',
    quantity: 'decimal',
    unitPrice: 'money',
    total: 'money',
    reversesId: 'id',
    reason: 'text',
    postedAt: 'instant',
    postedBy: 'text',
    postedByName: 'text',
  },
  { appendOnly: true },
);
