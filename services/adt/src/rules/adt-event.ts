import { addDays, toInstant, type WrittenTime } from '@wardledger/platform/time';
import type { AdmissionType } from '@wardledger/schema/events';
import { createHash } from 'node:crypto';
import { MAX_MESSAGE_BYTES } from '../limits.js';
import type { DemographicChanges } from './patient.js';
import type { Place } from './place.js';
import type { VisitDetails } from './stay.js';

export interface PatientDetails extends DemographicChanges {
  mrn?: string;
}

/** What a hospital system told us, whatever format it used. Null clears; undefined leaves. */
export interface AdtEvent extends VisitDetails {
  /** HL7's code for the event, such as A01. */
  trigger: string;
  patient: PatientDetails;
  /** On a merge: each patient that is kept, with the MRN that goes into it. */
  merges: { kept: PatientDetails; priorMrn: string | undefined }[];
  visitNumber?: string;
  /** On a change of class: the number that the visit had until now. */
  priorVisitNumber?: string;
  type?: AdmissionType;
  location?: Place | null;
  admittedAt?: Date;
  /** When the admission, transfer or discharge took place. */
  at?: Date;
  /** False when `at` is only the time that the message was written. */
  isTimeStated: boolean;
  /** When a discharge is given a day and no hour: the end of that day. */
  dayEndsAt?: Date;
  /** When it happened, was recorded and was sent: EVN-6, EVN-2 and MSH-7. */
  occurredAt?: Date;
  recordedAt?: Date;
  sentAt?: Date;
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
  event: AdtEvent;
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
    event: { trigger: '', patient: {}, merges: [], isTimeStated: false },
    errors: [{ kind, message }],
    warnings: [],
  };
}

export const OVERSIZED: Problem = {
  kind: 'MALFORMED',
  message: `The message is over the limit of ${MAX_MESSAGE_BYTES / 1024 / 1024} MiB.`,
};

/** A patient class, such as PV1-2, goes by its first letter. */
export function classOf(
  patientClass: string | null | undefined,
  trigger: string,
): AdmissionType | undefined {
  const letter = patientClass?.charAt(0).toUpperCase();
  if (!letter) return undefined;
  if (letter === 'E') return 'EMERGENCY';
  return letter === 'O' || letter === 'R' || trigger === 'A04' ? 'AMBULATORY' : 'HOSPITALIZATION';
}

/** Older systems write 00000000 or 0000-00-00 for a date that they do not have. */
export function isZeroDate(text: string): boolean {
  return /^0[0 /.:-]*$/.test(text);
}

/** Midnight counts as no hour, since that is how exports pad a date. */
export function dayEndOf(time: WrittenTime | undefined, timeZone: string): Date | undefined {
  if (time?.sinceMidnightMs !== 0) return undefined;
  return toInstant({ ...time, day: addDays(time.day, 1) }, timeZone);
}

export function placeFrom(
  valueOf: (part: keyof Place) => string | null | undefined,
): Place | null | undefined {
  const [ward, room, bed] = [valueOf('ward'), valueOf('room'), valueOf('bed')];
  if (!ward && !room && !bed) return ward === null ? null : undefined;
  return {
    ward: ward ?? null,
    room: room ?? null,
    bed: bed ?? null,
    bedType: valueOf('bedType') ?? null,
  };
}

/** Every patient that it names, those of a merge included. */
export function mrnsIn({ patient, merges }: AdtEvent): string[] {
  const named = [patient.mrn, ...merges.flatMap(({ kept, priorMrn }) => [kept.mrn, priorMrn])];
  return named.flatMap((mrn) => mrn ?? []);
}
