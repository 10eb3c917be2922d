// All that a payer claim says. Its X12, its FHIR and its PDF are made from this and nothing else.
import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day, WallTime } from '@wardledger/platform/time';
import type { PayerClaimFacts } from '@wardledger/schema/events';
import type { Insured, Payer, PostalAddress } from './payers.js';
import type { PayerAdjustment } from './terms.js';

export type ClaimedPatient = PayerClaimFacts['patient'];
export type AnyAddress = NonNullable<ClaimedPatient['address']>;

/** The hospital, as payers know it. */
export interface Provider {
  npi: string | null;
  taxId: string | null;
  phone: string | null;
  address: PostalAddress | null;
}

export const NO_PROVIDER: Provider = { npi: null, taxId: null, phone: null, address: null };

export interface ClaimedPolicy {
  payer: Pick<Payer, 'code' | 'name' | 'electronicId' | 'address'>;
  memberId: string;
  authorisation: string | null;
  insured: Insured | null;
}

/** What a payer before this one did. Its payment and its adjustments add up to the total. */
export interface EarlierPayer extends ClaimedPolicy {
  paid: Cents;
  adjustments: PayerAdjustment[];
  answeredOn: Day;
  payerNumber: string | null;
}

export interface ClaimedDiagnosis {
  code: string;
  description: string | null;
  codingSystem: string | null;
}

export interface ServiceLine {
  from: Day;
  until: Day;
  chargeCode: string;
  description: string;
  revenueCode: string | null;
  quantity: Decimal;
  isRoomDay: boolean;
  /** After discount and tax, and net of credit notes and adjustments. Never negative. */
  amount: Cents;
}

/** CLM05-3: a whole stay; the first, a middle or the last part of one; a replacement; a void. */
export type Frequency = '1' | '2' | '3' | '4' | '7' | '8';

/** The stay or visit. Its type, source and disposition are in the codes of a UB-04. */
export interface ClaimedCare {
  isInpatient: boolean;
  from: Day;
  until: Day;
  admitted: WallTime | null;
  /** Null unless this payer claim ends the stay. */
  discharged: WallTime | null;
  admissionType: string;
  admissionSource: string;
  /** As the hospital system sent it, if it is no such code. */
  disposition: string;
  attendingDoctor: PayerClaimFacts['attendingDoctor'];
  principalDiagnosis: ClaimedDiagnosis | null;
  admittingDiagnosis: ClaimedDiagnosis | null;
  otherDiagnoses: ClaimedDiagnosis[];
}

export interface ClaimContent {
  number: string;
  madeAt: string;
  timeZone: string;
  frequency: Frequency;
  /** The payer claim that this one replaces or voids. */
  corrects: { number: string; payerNumber: string | null } | null;
  invoiceNumbers: string[];
  provider: Provider & { name: string };
  patientId: string;
  patient: ClaimedPatient;
  policy: ClaimedPolicy;
  earlierPayers: EarlierPayer[];
  care: ClaimedCare;
  currency: string;
  /** The sum of the lines. */
  total: Cents;
  estimate: Cents;
  lines: ServiceLine[];
}

/** Apart from the payer claim's row, whose id it shares, so that posting a remittance need not read it. */
export const PayerClaimContents = table<{ id: string; content: ClaimContent }>(
  'payer_claim_contents',
  { id: 'id', content: 'json' },
);
