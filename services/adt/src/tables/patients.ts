import { table } from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';

export interface Demographics {
  familyName: string;
  givenName: string | null;
  birthDate: Day | null;
  sex: string | null;
  phone: string | null;
  email: string | null;
  healthNumber: string | null;
}

export interface Patient extends Demographics {
  id: string;
  version: number;
  mrn: string;
  /** The record that this one turned out to be a duplicate of. That one is never itself merged. */
  mergedIntoId: string | null;
}

export const Patients = table<Patient>('patients', {
  id: 'id',
  version: 'integer',
  mrn: 'text',
  mergedIntoId: 'id',
  familyName: 'text',
  givenName: 'text',
  birthDate: 'day',
  sex: 'text',
  phone: 'text',
  email: 'text',
  healthNumber: 'text',
});
