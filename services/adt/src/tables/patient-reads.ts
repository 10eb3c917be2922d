import { table } from '@wardledger/platform/database';

/** One person's look at one patient's record. */
export interface PatientRead {
  id: string;
  patientId: string;
  userId: string;
  userName: string;
  correlationId: string;
  readAt: Date;
}

export const PatientReads = table<PatientRead>(
  'patient_reads',
  {
    id: 'id',
    patientId: 'id',
    userId: 'text',
    userName: 'text',
    correlationId: 'text',
    readAt: 'instant',
  },
  { appendOnly: true },
);
