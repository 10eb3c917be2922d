// The rows of the worklists and the reports about payers.
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { PayerShare } from '../tables/invoices.js';
import type { Payer } from '../tables/payers.js';
import type { ClaimAdjustment } from '../tables/remittances.js';

export interface Denial {
  /** The payer claim's. */
  id: string;
  due: Cents;
}

export interface Underpayment {
  /** The payer claim's. */
  id: string;
  estimate: Cents;
  paid: Cents;
}

export interface DenialCount {
  payerId: string;
  group: ClaimAdjustment['group'] | null;
  reason: string | null;
  count: number;
  amount: Cents;
}

export interface DaysToPay {
  payerId: string;
  claimCount: number;
  average: number;
  median: number;
  longest: number;
}

export interface PayerStatement {
  payer: Payer;
  /** Null leaves that end of the period open. */
  from: Day | null;
  until: Day | null;
  due: Cents;
  credit: Cents;
}

export interface StatementLine extends Omit<PayerShare, 'payerId'> {
  /** The invoice's. */
  id: string;
  due: Cents;
}
