import { table } from '@wardledger/platform/database';
import type { AdmissionStatus, AdmissionType, Bed, Movement } from '@wardledger/schema/events';

/** A movement as it was reported. Null means that it said nothing, and what held before goes on. */
export interface ReportedMovement {
  kind: Movement['kind'];
  at: string;
  type: AdmissionType | null;
  location: Bed | null;
}

export interface Stay {
  id: string;
  version: number;
  visitNumber: string;
  patientId: string;
  status: AdmissionStatus;
  admittedAt: Date;
  dischargedAt: Date | null;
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
}

export const Stays = table<Stay>('stays', {
  id: 'id',
  version: 'integer',
  visitNumber: 'text',
  patientId: 'id',
  status: 'text',
  admittedAt: 'instant',
  dischargedAt: 'instant',
  dischargeNumber: 'integer',
  cancelledAt: 'instant',
  cancellationNumber: 'integer',
  readyForDischarge: 'boolean',
  financialClass: 'text',
  attendingDoctorCode: 'text',
  bedKey: 'text',
  movements: 'json',
});
