// The course of a stay, and the history that it is worked out from. Both are parts of a stay's row.
import type { AdmissionStatus, AdmissionType, Bed, Movement } from '@wardledger/schema/events';
import type { Rank } from './ranks.js';

/** A movement as it was reported. Null means that it said nothing, and what held before goes on. */
export interface ReportedMovement {
  kind: Movement['kind'];
  at: string;
  type: AdmissionType | null;
  location: Bed | null;
}

/** An A12, kept to recognise a repeat of it, or the transfer that it names if that arrives late. */
export interface CancelledTransfer {
  /** The time of the transfer, or of a cancellation that matched none. */
  at: string;
  /** The time of the transfer that was taken back, when the cancellation matched none. */
  assumed?: string;
  /** Set if the transfer that was named may yet arrive: when it was cancelled, and what went instead. */
  awaited?: { cancelledAt: string; standIn: ReportedMovement };
}

export interface LeaveEvent {
  kind: 'DEPARTURE' | 'RETURN';
  at: string;
  /** The time on the A52 or A53 that took it back. */
  cancelledAt?: string;
}

/** A time as precisely as it was written: "5 January" is from that midnight until the next. */
export interface Span {
  from: string;
  until: string;
}

/** What A08s have said that the stay does not show. */
export interface Update {
  datedAt: string;
  admission?: Span;
  discharge?: Span;
  location?: Bed;
}

/** What else the messages have shown, for later ones and for the doubts. */
export interface Remarks {
  /** When the patient arrived, if the visit was registered before its A01. */
  registeredAt?: string;
  /** The date of the A11 that the stay was reopened after, in epoch ms. */
  reopenedAfter?: number;
  /** The time of admission was corrected after its bed was given. */
  isAdmissionCorrected?: boolean;
  /** On a registered visit: the latest message that gave a class gave I. */
  isSaidInpatient?: boolean;
  update?: Update;
  /** The entries of the history that could not be applied. */
  unapplied?: { isOutOfDate: boolean; message: string }[];
}

/** What happened during a stay. */
export interface Course {
  status: AdmissionStatus;
  admittedAt: Date;
  dischargedAt: Date | null;
  /** When the discharge was written down, which may be before or after it took place. */
  dischargeRecordedAt: Date | null;
  /** When the admission was cancelled, while it is. */
  cancelledAt: Date | null;
  /** The one that opened the stay, then the others as they were recorded. */
  movements: [ReportedMovement, ...ReportedMovement[]];
  cancelledTransfers: CancelledTransfer[];
  leaveEvents: LeaveEvent[];
  remarks: Remarks;
}

/** A course as JSON holds it. */
export type StoredCourse = {
  [Field in keyof Course]: Course[Field] extends Date
    ? string
    : Course[Field] extends Date | null
      ? string | null
      : Course[Field];
};

/** Where a time was read: the event's own field such as PV1-45, EVN-6, or the message's date. */
export type TimeSource = 'OWN' | 'EVENT' | 'MESSAGE';

/** What one message or mutation said of a stay's course. */
export interface HistoryEntry {
  /** CORRECTION is a person's, of how the stay began and ended. */
  trigger:
    `A0${1 | 2 | 3 | 4 | 6 | 7 | 8}` | `A${11 | 12 | 13 | 17 | 21 | 22 | 52 | 53}` | 'CORRECTION';
  rank: Rank;
  /** The message has no EVN-2, so its rank may be the time of the event rather than of the record. */
  isUndated?: boolean;
  at: string;
  timeSource: TimeSource;
  /** The length of the day, hour or minute that `at` was written as, for an admission or a discharge. */
  precisionMs?: number;
  /** On an opening: EVN-6, else EVN-2, else MSH-7, where that is not `at`. */
  eventAt?: string;
  type?: AdmissionType;
  /** The first letter of PV1-2. */
  patientClass?: string;
  location?: Bed | null;
  /** On an A08 or a correction: the times that it states. */
  admission?: Span;
  discharge?: Span;
  /** On an A08: the sender's zone, and whether the sender's A08s may correct times. */
  timeZone?: string;
  mayCorrect?: boolean;
}

export interface History {
  /** The course before the first entry, where that is not the stay's first message. */
  base?: StoredCourse;
  /** In the order of their ranks. */
  entries: HistoryEntry[];
}
