import type { Cents } from '@wardledger/platform/money';

/** Contractual, the patient's responsibility, other, and payer-initiated. */
export const ADJUSTMENT_GROUPS = ['CO', 'PR', 'OA', 'PI'] as const;

/** Why a payer paid less than was charged. A negative amount is why it paid more. */
export interface ClaimAdjustment {
  group: (typeof ADJUSTMENT_GROUPS)[number];
  reason: string;
  amount: Cents;
}

/** A line of a claim, as the payer saw it. */
export interface ServiceLine {
  code: string;
  charged: Cents;
  paid: Cents;
  adjustments: ClaimAdjustment[];
}
