// What has been agreed about an account. It is stored on the account, and holds for all its invoices.
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Amounts, Coverage, DiscountTerms } from './invoices.js';
import type { AccountPolicy } from './payers.js';

export interface Terms {
  discounts: Discount[];
  covers: Cover[];
  /** Copies of the patient's policies, in order of priority. Null until they are copied. */
  policies: AccountPolicy[] | null;
  /** Tariffs and cover that the desk has entered, while they wait for a manager. */
  requests: TermsRequest[];
  /** The manager who has agreed to the discounts and the manual prices as they now stand. */
  approvedByName: string | null;
  /** False once the desk has taken something off that no manager has seen and no invoice has carried. */
  isReviewed: boolean;
}

export interface Discount extends DiscountTerms {
  /** The invoice that it was set through. */
  invoiceId: string;
  /** The first invoice whose charges a percent reaches. */
  since: string;
  forfeits: Forfeit[];
}

/** The share of a fixed discount that went with a line which a person credited. */
export interface Forfeit {
  /** The waived reversal. Null for what release 0.1.0 lost in a correction, which a rebill restores. */
  waiverId: string | null;
  amount: Cents;
}

export interface Cover extends Coverage {
  /** Its insurer, as a payer. */
  payerId: string;
  /** The invoice that it was set through. */
  invoiceId: string;
}

export type TermsRequest = { invoiceId: string; requestedByName: string } & (
  | { kind: 'TARIFF'; tariffId: string | null }
  | { kind: 'COVER'; coverage: Omit<Cover, 'invoiceId'> }
);

/** An invoice that release 0.1.0 issued, and how its lines differ from the single invoice. */
export interface BaselineInvoice {
  invoiceId: string;
  /** The share that the insurer had of it. Null once the account's cover has been set again. */
  insurerShareLimit: Cents | null;
  offsets: Offset[];
}

export interface Offset extends Amounts {
  chargeId: string;
  /** How much of the charge was on the invoice then. */
  of: { quantity: Decimal } | { subtotal: Cents };
}

/** The part of an adjustment or allowance that waits for later charges. */
export interface UnusedReduction {
  chargeId: string;
  amount: Cents;
}

export const NO_TERMS: Terms = {
  discounts: [],
  covers: [],
  policies: null,
  requests: [],
  approvedByName: null,
  isReviewed: true,
};

/** A payer's answer about the invoices of one payer claim. A denial is none. */
export interface Answer {
  payerId: string;
  /** The invoice that was claimed. */
  invoiceId: string;
  /** Null when a manager passed the share on, with no answer from the payer. */
  payerClaimId: string | null;
  /** What those invoices came to, and the payer's estimated share of it, when the payer claim was made. */
  claimTotal: Cents;
  estimate: Cents;
  /** As the payer sent them. How much of each counts depends on what reaches this payer. */
  paid: Cents;
  adjustments: PayerAdjustment[];
  /** What a manager has since passed on to the next party. */
  passedOn: Cents;
  answeredOn: Day;
}

export interface PayerAdjustment {
  /** `CO` is a contractual allowance, and `PR` goes to the next party. Any other stays with the payer. */
  group: string;
  reason: string;
  amount: Cents;
}
