import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { StatedPolicy } from '@wardledger/schema/events';
import type { ChargeCategory } from './charge-codes.js';

export interface PostalAddress {
  line: string;
  city: string;
  state: string | null;
  postalCode: string | null;
  country: string | null;
}

/** What a policy leaves to the patient, for each stay. A term that is absent does not apply. */
export interface PolicyTerms {
  copay?: Cents;
  deductible?: Cents;
  coinsurancePercent?: Decimal;
  limit?: Cents;
  roomLimitPerDay?: Cents;
  excludedCategories?: ChargeCategory[];
}

/** An insurer, a third-party administrator, a state scheme or an employer. */
export interface Payer {
  id: string;
  code: string;
  name: string;
  electronicId: string | null;
  address: PostalAddress | null;
  /** How many days after the care a payer claim may be filed. */
  filingDays: number | null;
  /** For its policies that have none of their own. */
  terms: PolicyTerms;
  tariffId: string | null;
}

export const Payers = table<Payer>('payers', {
  id: 'id',
  code: 'text',
  name: 'text',
  electronicId: 'text',
  address: 'json',
  filingDays: 'integer',
  terms: 'json',
  tariffId: 'id',
});

/** Who holds a policy, if it is not the patient. */
export interface Insured {
  familyName: string;
  givenName: string | null;
  /** As the hospital system codes it, such as `SPO` for a spouse. */
  relationship: string | null;
}

interface Membership {
  memberId: string;
  /** The lowest pays first. */
  priority: number;
  from: Day | null;
  until: Day | null;
  authorisation: string | null;
  insured: Insured | null;
}

/** What a person enters of a policy. */
export interface PolicyDetails extends Membership {
  terms: PolicyTerms | null;
}

/** What one payer promises one patient. */
export interface Policy extends PolicyDetails {
  id: string;
  patientId: string;
  payerId: string;
  /** What the desk has entered, while it waits for a manager. */
  request: (PolicyDetails & { id: string; requestedByName: string }) | null;
  /** False for a new one that is only a request so far. No bill copies it. */
  isInForce: boolean;
  /** Whether an IN1 changed it last, and not a person. */
  isFromFeed: boolean;
  changedAt: Date;
}

export const Policies = table<Policy>('policies', {
  id: 'id',
  patientId: 'id',
  payerId: 'id',
  memberId: 'text',
  priority: 'integer',
  from: 'day',
  until: 'day',
  terms: 'json',
  authorisation: 'text',
  insured: 'json',
  request: 'json',
  isInForce: 'boolean',
  isFromFeed: 'boolean',
  changedAt: 'instant',
});

/** An account's copy of a policy. Cover that was set on an invoice is one with no id and no member id. */
export interface AccountPolicy extends Membership {
  policyId: string | null;
  payerId: string;
  terms: PolicyTerms;
  tariffId: string | null;
}

/** What the latest message with IN1 segments said. Its id is the stay's, or with no stay the patient's. */
export interface StayPolicies {
  id: string;
  patientId: string;
  version: number;
  policies: StatedPolicy[];
  /** Those of its payers that are registered. */
  payerIds: string[];
  /** The others, as they were sent. */
  unregistered: string[];
  statedAt: Date;
  receivedAt: Date;
}

export const StatedPolicies = table<StayPolicies>('stated_policies', {
  id: 'id',
  patientId: 'id',
  version: 'integer',
  policies: 'json',
  payerIds: 'json',
  unregistered: 'json',
  statedAt: 'instant',
  receivedAt: 'instant',
});
