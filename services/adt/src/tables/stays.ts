import { table } from '@wardledger/platform/database';
import type { StatedPolicy } from '@wardledger/schema/events';
import type { Course, History } from './course.js';
import type { Address } from './patients.js';
import type { Rank, Ranks } from './ranks.js';
import type { FlagKind } from './review.js';

export interface Diagnosis {
  code: string | null;
  description: string | null;
  codingSystem: string | null;
  type: string | null;
  /** DG1-15, if it is a number. 1 marks the principal diagnosis. */
  priority?: number;
}

/** A doctor as a message names them. */
export interface NamedDoctor {
  code: string | null;
  familyName: string;
  givenName: string | null;
}

export interface Guarantor {
  familyName: string | null;
  givenName: string | null;
  relationship: string | null;
  phone: string | null;
  address: Address | null;
}

/** The facts of a stay that the latest message to state them decides, each by itself. */
export interface VisitDetails {
  financialClass: string | null;
  attendingDoctorCode: string | null;
  accountNumber: string | null;
  disposition: string | null;
  diagnoses: Diagnosis[] | null;
  guarantor: Guarantor | null;
  /** PV1-4, which HL7 calls the admission type, such as E for an emergency. */
  admissionPriority: string | null;
  admissionSource: string | null;
  /** It counts only while its code is the attending doctor's. */
  namedDoctor: NamedDoctor | null;
  /** Null until a message has had IN1 segments. */
  policies: StatedPolicy[] | null;
}

/** Something that may make the stay's bill wrong. */
export interface Doubt {
  kind: FlagKind;
  /** Has no names or birth dates. */
  message: string;
  /** When it clears by time alone. */
  until?: string;
  /** The stay that this one overlaps, or is said to be the same as. */
  otherStayId?: string;
  /** The message that raised it. Such a doubt cannot be derived again, so it is carried over. */
  messageId?: string;
  /** It is the cancellation that is in doubt, so that does not clear it. */
  isAboutCancellation?: boolean;
}

/** A doubt that holds, with the review flag that shows it. */
export interface RaisedDoubt extends Doubt {
  flagId: string;
  raisedAt: string;
  isDismissed?: boolean;
  /** A flag of release 0.1.0, which is a doubt only once the facts have been found to bear it out. */
  isInherited?: boolean;
}

export interface Stay extends Course, VisitDetails {
  id: string;
  version: number;
  visitNumber: string;
  patientId: string;
  /** The patients that it was moved away from. Their messages dated up to then are still its own. */
  formerPatients: { mrn: string; until: Rank }[];
  moveNumber: number;
  /** How many times its policies have been published. */
  policiesVersion: number;
  dischargeNumber: number;
  cancellationNumber: number;
  readyForDischarge: boolean;
  /** How many reports of charges have been published for it, and had been at its last discharge. */
  reportCount: number;
  reportCountAtDischarge: number;
  /** The bed that an active stay is in, kept apart so that it can be searched. */
  bedKey: string | null;
  ranks: Ranks<keyof VisitDetails | 'visitNumber' | 'patientId'>;
  /** Null on a stay that no message has reached since release 0.1.0. */
  history: History | null;
  doubts: RaisedDoubt[];
  /** When time alone will change its doubts. */
  reassessAt: Date | null;
}

export const Stays = table<Stay>('stays', {
  id: 'id',
  version: 'integer',
  visitNumber: 'text',
  patientId: 'id',
  formerPatients: 'json',
  moveNumber: 'integer',
  status: 'text',
  admittedAt: 'instant',
  dischargedAt: 'instant',
  dischargeRecordedAt: 'instant',
  dischargeNumber: 'integer',
  cancelledAt: 'instant',
  cancellationNumber: 'integer',
  readyForDischarge: 'boolean',
  reportCount: 'integer',
  reportCountAtDischarge: 'integer',
  financialClass: 'text',
  attendingDoctorCode: 'text',
  accountNumber: 'text',
  disposition: 'text',
  diagnoses: 'json',
  guarantor: 'json',
  admissionPriority: 'text',
  admissionSource: 'text',
  namedDoctor: 'json',
  policies: 'json',
  policiesVersion: 'integer',
  bedKey: 'text',
  movements: 'json',
  cancelledTransfers: 'json',
  leaveEvents: 'json',
  remarks: 'json',
  ranks: 'json',
  history: 'json',
  doubts: 'json',
  reassessAt: 'instant',
});

/** A number that a stay no longer has, and that still leads to it. */
export const FormerVisits = table<{ id: string; visitNumber: string; admissionId: string }>(
  'former_visits',
  { id: 'id', visitNumber: 'text', admissionId: 'id' },
  { appendOnly: true },
);
