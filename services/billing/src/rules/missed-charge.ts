import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { SourceKind } from '../tables/charges.js';

export type MissedCause =
  | 'IN_TRANSIT'
  | 'PARKED'
  | 'LOST'
  | 'UNPRICED'
  | 'ORDER_NOT_LINKED'
  | 'BILLING_OFF'
  | 'AWAITING_NIGHTLY_JOB'
  | 'CREDIT_WITHOUT_CHARGE'
  | 'ADMISSION_CANCELLED'
  | 'DOUBT';

export interface Missed {
  admissionId: string;
  cause: MissedCause;
  /** Null for news of the stay itself that changes no charge, such as its discharge. */
  sourceKind: SourceKind | null;
  sourceReference: string | null;
  description: string;
  date: Day;
  /** Negative for a credit that is owed, and null where there is no price. */
  amount: Cents | null;
}
