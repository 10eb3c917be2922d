import type { AdmissionType } from '@wardledger/schema/events';
import { createHash } from 'node:crypto';
import type { DemographicChanges } from '../patients/patient.js';
import type { Place } from '../stays/place.js';
import type { VisitDetails } from '../stays/stay.js';

export interface PatientNotice extends DemographicChanges {
  mrn?: string;
}

/** What a hospital system told us, whatever format it used. Null clears; undefined leaves. */
export interface Notice extends VisitDetails {
  /** HL7's code for the event, such as A01. */
  trigger: string;
  patient: PatientNotice;
  visitNumber?: string;
  type?: AdmissionType;
  location?: Place | null;
  admittedAt?: Date;
  /** When the admission, transfer or discharge that this notice is about took place. */
  at?: Date;
  /** False when `at` is only the time that the notice was written. */
  isTimeStated: boolean;
}

export type ProblemKind =
  'MALFORMED' | 'MISSING' | 'INVALID' | 'UNSUPPORTED' | 'UNKNOWN' | 'CONFLICT' | 'INTERNAL';

export interface Problem {
  kind: ProblemKind;
  field?: string;
  message: string;
}

export interface Reading {
  /** The same for a message and for any repeat of it. */
  fingerprint: string;
  controlId: string | null;
  /** As much as could be made out, even beside errors. */
  notice: Notice;
  errors: Problem[];
  warnings: string[];
}

export function fingerprintOf(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('base64url');
}

export function unreadable(
  payload: Buffer,
  message: string,
  kind: ProblemKind = 'MALFORMED',
): Reading {
  return {
    fingerprint: fingerprintOf(payload),
    controlId: null,
    notice: { trigger: '', patient: {}, isTimeStated: false },
    errors: [{ kind, message }],
    warnings: [],
  };
}
