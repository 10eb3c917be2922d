import { table } from '@wardledger/platform/database';
import type { Cents } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';

/**
 * `UNSENT` and `SENT` wait for the payer, and either can be answered or denied. `SUPERSEDED` had no
 * answer when a later payer claim took its place. An answer that still comes for it counts.
 */
export type PayerClaimStatus = 'UNSENT' | 'SENT' | 'ANSWERED' | 'DENIED' | 'SUPERSEDED';

export type PayerClaimKind = 'ORIGINAL' | 'REPLACEMENT' | 'VOID';

/** An adjustment of the payer's, with its codes as they were sent. */
export interface DenialReason {
  group: string;
  reason: string;
  amount: Cents;
}

/** What has become of a payer claim. What it says is in `PayerClaimContents`. */
export interface PayerClaim {
  id: string;
  /** CLM01, and CLP01 in the answer. */
  number: string;
  kind: PayerClaimKind;
  status: PayerClaimStatus;
  accountId: string;
  /** The first of the invoices that it covers. `claimGroupOf` gives the others. */
  invoiceId: string;
  payerId: string;
  /** The payer claim that the payer had before this one. */
  previousId: string | null;
  currency: string;
  total: Cents;
  /** The payer's estimated share of the total when it was made. */
  estimate: Cents;
  /** A digest of the care and the total that it bills, to tell when its invoices have changed. */
  digest: string;
  isOutOfDate: boolean;
  problems: string[];
  fileBy: Day | null;
  madeAt: Date;
  madeByName: string;
  /** Null if nobody marked it, though the payer may have answered it. */
  sentAt: Date | null;
  /** The payer's own number for it: CLP07. */
  payerNumber: string | null;
  denialReasons: DenialReason[];
}

export const PayerClaims = table<PayerClaim>('payer_claims', {
  id: 'id',
  number: 'text',
  kind: 'text',
  status: 'text',
  accountId: 'id',
  invoiceId: 'id',
  payerId: 'id',
  previousId: 'id',
  currency: 'text',
  total: 'money',
  estimate: 'money',
  digest: 'text',
  isOutOfDate: 'boolean',
  problems: 'json',
  fileBy: 'day',
  madeAt: 'instant',
  madeByName: 'text',
  sentAt: 'instant',
  payerNumber: 'text',
  denialReasons: 'json',
});

/** Payer claims that went to one payer in one file. */
export interface PayerClaimBatch {
  id: string;
  number: string;
  payerId: string;
  payerClaimIds: string[];
  /** How many more were ready, and did not fit. */
  remaining: number;
  madeAt: Date;
  timeZone: string;
}

export const PayerClaimBatches = table<PayerClaimBatch>(
  'payer_claim_batches',
  {
    id: 'id',
    number: 'text',
    payerId: 'id',
    payerClaimIds: 'json',
    remaining: 'integer',
    madeAt: 'instant',
    timeZone: 'text',
  },
  { appendOnly: true },
);
