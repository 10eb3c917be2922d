import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { PaymentMethod } from '@wardledger/schema/events';

export interface Count {
  method: PaymentMethod;
  expected: Cents;
  /** Cash is without the float. Null for a method that was not checked. */
  counted: Cents | null;
}

/** So much of one day's takings by one method. */
export interface DayAmount {
  date: Day;
  method: PaymentMethod;
  amount: Cents;
}

/** A count of one cashier's till. */
export interface CashierClose {
  id: string;
  userId: string;
  name: string;
  date: Day;
  currency: string;
  openingFloat: Cents;
  counts: Count[];
  /** What was expected, by the day that it belongs to. A later close expects only the rest. */
  covers: DayAmount[];
  /** Above zero when the till was over. The journal has it. */
  cashDifference: Cents;
  reason: string | null;
  closedAt: Date;
  closedBy: string;
  closedByName: string;
}

export const CashierCloses = table<CashierClose>(
  'cashier_closes',
  {
    id: 'id',
    userId: 'text',
    name: 'text',
    date: 'day',
    currency: 'text',
    openingFloat: 'money',
    counts: 'json',
    covers: 'json',
    cashDifference: 'money',
    reason: 'text',
    closedAt: 'instant',
    closedBy: 'text',
    closedByName: 'text',
  },
  { appendOnly: true },
);
