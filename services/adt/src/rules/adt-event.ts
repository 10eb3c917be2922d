import {
  addDays,
  isPlausibleYear,
  MINUTE_MS,
  SECOND_MS,
  toInstant,
  type WrittenTime,
} from '@wardledger/platform/time';
import type { AdmissionType, ReportedLine } from '@wardledger/schema/events';
import { createHash } from 'node:crypto';
import { MAX_MESSAGE_BYTES } from '../limits.js';
import type { Span, TimeSource } from '../tables/course.js';
import type { Address } from '../tables/patients.js';
import type { VisitDetails } from '../tables/stays.js';
import type { Identifier } from './identifiers.js';
import type { DemographicChanges } from './patient.js';
import type { Place } from './place.js';

export interface PatientDetails extends DemographicChanges {
  mrn?: string;
}

/** In a message that has errors, a code, date or quantity that could not be read is empty. */
export interface ChargeLine {
  line: ReportedLine;
  /** What an error calls the line, such as "FT1 2", and the field of its amount. */
  name: string;
  amountLabel: string;
}

/** What a hospital system told us, whatever format it used. Null clears; undefined leaves. */
export interface AdtEvent extends Partial<VisitDetails> {
  /** HL7's code for the event, such as A01. */
  trigger: string;
  patient: PatientDetails;
  /** All of PID-3, placeholders included. `patient.mrn` is the one that counts. */
  identifiers: Identifier[];
  /** MRG-1, MRG-3 and MRG-5: what the patient, the account and the visit were known by until now. */
  priorIdentifiers: Identifier[];
  priorAccountNumber?: string;
  priorVisitNumber?: string;
  visitNumber?: string;
  type?: AdmissionType;
  /** The first letter of PV1-2. */
  patientClass?: string;
  location?: Place | null;
  admittedAt?: Date;
  /** When the admission, transfer or discharge took place. */
  at?: Date;
  /** The end of the day, hour or minute that `at` was written as. */
  until?: Date;
  timeSource: TimeSource;
  /** On an A08: the times that it states. */
  admission?: Span;
  discharge?: Span;
  /** When it happened, was recorded and was sent: EVN-6, EVN-2 and MSH-7. */
  occurredAt?: Date;
  recordedAt?: Date;
  sentAt?: Date;
  /** Set on a DFT, and on nothing else. */
  charges?: ChargeLine[];
  /** Why it cannot be applied, for a trigger that is accepted all the same. */
  fault?: string;
}

export type ProblemKind =
  | 'MALFORMED'
  | 'MISSING'
  | 'INVALID'
  | 'UNSUPPORTED'
  | 'NOT_PRODUCTION'
  | 'UNKNOWN'
  | 'CONFLICT'
  | 'INTERNAL';

export interface Problem {
  kind: ProblemKind;
  field?: string;
  /** Which segment of its name the field is in, if not the first. */
  sequence?: number;
  message: string;
  /** The MRN is a placeholder, which still reaches a visit that was stored under it. */
  isPlaceholder?: boolean;
}

export interface Reading {
  /** The same for a message and for any repeat of it. */
  fingerprint: string;
  controlId: string | null;
  /** As much as could be made out, even beside errors. */
  event: AdtEvent;
  /** The message's other events: the second half of a swap, or further merges and moves. */
  furtherEvents: AdtEvent[];
  /** The first letter of MSH-11: P, T or D. */
  processingId?: string;
  errors: Problem[];
  warnings: string[];
  /** Set if a part that a bill may depend on could not be read, though the message was taken. */
  damage?: string;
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
    event: {
      trigger: '',
      patient: {},
      identifiers: [],
      priorIdentifiers: [],
      timeSource: 'MESSAGE',
    },
    furtherEvents: [],
    errors: [{ kind, message }],
    warnings: [],
  };
}

export const OVERSIZED: Problem = {
  kind: 'MALFORMED',
  message: `The message is over the limit of ${MAX_MESSAGE_BYTES / 1024 / 1024} MiB.`,
};

export const UNREADABLE_UPDATE =
  'An A08 gave a time of admission or discharge that cannot be read.';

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

/** The instant that a written time begins at, and the end of the day, hour or minute that it names. */
export interface StatedTime {
  at: Date;
  until: Date;
}

/** Midnight counts as no hour, and 00 as no seconds, since that is how senders pad a time. */
export function statedTime(time: WrittenTime, timeZone: string, precisionMs = 0): StatedTime {
  const at = toInstant(time, timeZone);
  if (time.sinceMidnightMs === 0)
    return { at, until: toInstant({ ...time, day: addDays(time.day, 1) }, timeZone) };
  const paddedMs = time.sinceMidnightMs % MINUTE_MS === 0 ? MINUTE_MS : SECOND_MS;
  return { at, until: new Date(at.getTime() + Math.max(paddedMs, precisionMs)) };
}

export function spanOf(time: StatedTime | undefined): Span | undefined {
  return time && { from: time.at.toISOString(), until: time.until.toISOString() };
}

/** The year of a birth date that gives no more, such as 1958, 19580000 or 1958-07-00. */
export function yearOnly(text: string): number | undefined {
  const [, year] = /^(\d{4})(?:-?\d\d(?:-?00[0 :T]*)?|-?00-?\d\d)?$/.exec(text) ?? [];
  return year && isPlausibleYear(year) ? Number(year) : undefined;
}

/** An address is one fact: the parts that it leaves out are cleared. */
export function addressFrom(
  valueOf: (part: keyof Address) => string | null | undefined,
): Address | null | undefined {
  const line = valueOf('line');
  const address = {
    line: line ?? null,
    city: valueOf('city') ?? null,
    state: valueOf('state') ?? null,
    postalCode: valueOf('postalCode') ?? null,
    country: valueOf('country') ?? null,
  };
  if (Object.values(address).some(Boolean)) return address;
  return line === null ? null : undefined;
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

export function eventsOf({ event, furtherEvents }: Reading): AdtEvent[] {
  return [event, ...furtherEvents];
}
