import { table } from '@wardledger/platform/database';
import type { AdmissionStatus, AdmissionType, Bed, Movement } from '@wardledger/schema/events';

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
  /** Set if the transfer that was named may yet arrive: when it was cancelled, and what went instead. */
  awaited?: { cancelledAt: string; standIn: ReportedMovement };
}

export interface Stay {
  id: string;
  version: number;
  visitNumber: string;
  patientId: string;
  status: AdmissionStatus;
  admittedAt: Date;
  dischargedAt: Date | null;
  /** When the discharge was written down, which may be before or after it took place. */
  dischargeRecordedAt: Date | null;
  dischargeNumber: number;
  /** When the admission was cancelled, while it is. */
  cancelledAt: Date | null;
  cancellationNumber: number;
  readyForDischarge: boolean;
  financialClass: string | null;
  attendingDoctorCode: string | null;
  /** The bed that an active stay is in, kept apart so that it can be searched. */
  bedKey: string | null;
  /** The one that opened the stay, then the others as they arrived. */
  movements: [ReportedMovement, ...ReportedMovement[]];
  cancelledTransfers: CancelledTransfer[];
}

export const Stays = table<Stay>('stays', {
  id: 'id',
  version: 'integer',
  visitNumber: 'text',
  patientId: 'id',
  status: 'text',
  admittedAt: 'instant',
  dischargedAt: 'instant',
  dischargeRecordedAt: 'instant',
  dischargeNumber: 'integer',
  cancelledAt: 'instant',
  cancellationNumber: 'integer',
  readyForDischarge: 'boolean',
  financialClass: 'text',
  attendingDoctorCode: 'text',
  bedKey: 'text',
  movements: 'json',
  cancelledTransfers: 'json',
});

/** A number that a stay no longer has, and that still leads to it. */
export const FormerVisits = table<{ id: string; visitNumber: string; admissionId: string }>(
  'former_visits',
  { id: 'id', visitNumber: 'text', admissionId: 'id' },
  { appendOnly: true },
);
