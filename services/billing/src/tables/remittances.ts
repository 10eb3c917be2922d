import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';

/** Why a payer paid less than was charged. A negative amount is why it paid more. */
export interface ClaimAdjustment {
  /** Contractual, the patient's responsibility, other, or payer-initiated. */
  group: 'CO' | 'PR' | 'OA' | 'PI';
  reason: string;
  amount: Cents;
}

/** A line of a claim, as the payer saw it. */
export interface RemittedLine {
  code: string;
  charged: Cents;
  paid: Cents;
  adjustments: ClaimAdjustment[];
}

/** One transfer of a payer's, as it was posted. */
export interface Remittance {
  id: string;
  payerId: string;
  traceNumber: string;
  /** Of its figures, to tell a repeat from another remittance under the same trace number. */
  digest: string;
  currency: string;
  amount: Cents;
  paidOn: Day;
  warnings: string[];
  postedAt: Date;
  postedByName: string;
}

export const Remittances = table<Remittance>(
  'remittances',
  {
    id: 'id',
    payerId: 'id',
    traceNumber: 'text',
    digest: 'text',
    currency: 'text',
    amount: 'money',
    paidOn: 'day',
    warnings: 'json',
    postedAt: 'instant',
    postedByName: 'text',
  },
  { appendOnly: true },
);

export type ClaimOutcome = 'ANSWERED' | 'DENIED' | 'REVERSED' | 'UNMATCHED';

/** What a payer says of one claim. */
export interface ClaimStatement {
  /** CLP01, which is our payer claim's number. */
  number: string;
  /** CLP02. */
  status: string;
  charged: Cents;
  paid: Cents;
  /** CLP07. */
  payerClaimNumber: string | null;
  /** Those of the claim and of its lines together. */
  adjustments: ClaimAdjustment[];
  remarks: string[];
  lines: RemittedLine[];
}

/** A claim in a remittance, and what was made of it. */
export interface RemittedClaim extends ClaimStatement {
  id: string;
  remittanceId: string;
  payerClaimId: string | null;
  outcome: ClaimOutcome;
  paidOn: Day;
  paymentId: string | null;
  /** On a reversal, the earlier one that it takes back, and what was left of that one's payment. */
  reversesId: string | null;
  takenBack: Cents;
  /** On one that a person has matched, the unmatched one that it stands for. */
  replacesId: string | null;
}

export const RemittedClaims = table<RemittedClaim>(
  'remitted_claims',
  {
    id: 'id',
    remittanceId: 'id',
    payerClaimId: 'id',
    number: 'text',
    status: 'text',
    outcome: 'text',
    charged: 'money',
    paid: 'money',
    payerClaimNumber: 'text',
    adjustments: 'json',
    remarks: 'json',
    lines: 'json',
    paidOn: 'day',
    paymentId: 'id',
    reversesId: 'id',
    takenBack: 'money',
    replacesId: 'id',
  },
  { appendOnly: true },
);

/** A part of a transfer that is in the payer's deposits, and on no patient's account. */
export interface UnmatchedMoney {
  id: string;
  remittanceId: string;
  payerId: string;
  kind: 'CLAIM' | 'PROVIDER_ADJUSTMENT' | 'REVERSAL_DIFFERENCE';
  reason: string | null;
  reference: string | null;
  currency: string;
  /** Negative when the payer has kept money back. */
  amount: Cents;
  remaining: Cents;
  /** It waits for a person. */
  isOpen: boolean;
  note: string | null;
}

export const UnmatchedAmounts = table<UnmatchedMoney>('unmatched_money', {
  id: 'id',
  remittanceId: 'id',
  payerId: 'id',
  kind: 'text',
  reason: 'text',
  reference: 'text',
  currency: 'text',
  amount: 'money',
  remaining: 'money',
  isOpen: 'boolean',
  note: 'text',
});

/** What a person did with some of a payer's credit. */
export interface PayerCreditUse {
  id: string;
  payerId: string;
  kind: 'REFUNDED' | 'APPLIED' | 'OFFSET';
  amount: Cents;
  reason: string;
  paymentId: string | null;
  bookedOn: Day;
  usedByName: string;
}

export const PayerCreditUses = table<PayerCreditUse>(
  'payer_credit_uses',
  {
    id: 'id',
    payerId: 'id',
    kind: 'text',
    amount: 'money',
    reason: 'text',
    paymentId: 'id',
    bookedOn: 'day',
    usedByName: 'text',
  },
  { appendOnly: true },
);

/** A payment below the estimate that a person has found right. Its id is the payer claim's. */
export interface AcceptedUnderpayment {
  id: string;
  paid: Cents;
  note: string;
}

export const AcceptedUnderpayments = table<AcceptedUnderpayment>('accepted_underpayments', {
  id: 'id',
  paid: 'money',
  note: 'text',
});
