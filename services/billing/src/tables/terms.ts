// What has been agreed about an account. It is stored on the account, and holds for all its invoices.
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Amounts, Coverage, DiscountTerms } from './invoices.js';

export interface Terms {
  discounts: Discount[];
  covers: Cover[];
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
  /** The invoice that it was set through. */
  invoiceId: string;
}

export type TermsRequest = { invoiceId: string; requestedByName: string } & (
  { kind: 'TARIFF'; tariffId: string | null } | { kind: 'COVER'; coverage: Coverage }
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
  requests: [],
  approvedByName: null,
  isReviewed: true,
};
