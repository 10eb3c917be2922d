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
  cancellationNumber: number;
  readyForDischarge: boolean;
  financialClass: string | null;
  attendingDoctorCode: string | null;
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
  cancellationNumber: 'integer',
  readyForDischarge: 'boolean',
  financialClass: 'text',
  attendingDoctorCode: 'text',
  movements: 'json',
});
