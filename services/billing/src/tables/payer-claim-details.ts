import { table } from '@wardledger/platform/database';
import type { PayerClaimFacts } from '@wardledger/schema/events';
import type { ClaimedDiagnosis } from './payer-claim-contents.js';

/** What a person has typed in for an account's payer claims. It wins over ADT and the price list. */
export interface PayerClaimDetails {
  /** The account's. */
  id: string;
  admissionType: string | null;
  admissionSource: string | null;
  disposition: string | null;
  attendingDoctor: PayerClaimFacts['attendingDoctor'];
  /** The principal one first. */
  diagnoses: ClaimedDiagnosis[] | null;
  revenueCodes: { chargeCode: string; revenueCode: string }[] | null;
}

export const PayerClaimDetailsTable = table<PayerClaimDetails>('payer_claim_details', {
  id: 'id',
  admissionType: 'text',
  admissionSource: 'text',
  disposition: 'text',
  attendingDoctor: 'json',
  diagnoses: 'json',
  revenueCodes: 'json',
});

export const NOTHING_TYPED: Omit<PayerClaimDetails, 'id'> = {
  admissionType: null,
  admissionSource: null,
  disposition: null,
  attendingDoctor: null,
  diagnoses: null,
  revenueCodes: null,
};
