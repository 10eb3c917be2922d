import { table } from '@wardledger/platform/database';
import type { PatientSnapshot } from '@wardledger/schema/events';

/** Billing's copy of a patient, for what goes on a document, with the tariff they have been given. */
export interface Patient {
  id: string;
  snapshot: PatientSnapshot;
  tariffId: string | null;
}

export const Patients = table<Patient>('patients', { id: 'id', snapshot: 'json', tariffId: 'id' });
