import { table } from '@wardledger/platform/database';
import type { Day } from '@wardledger/platform/time';

export interface Demographics {
  familyName: string;
  givenName: string | null;
  birthDate: Day | null;
  sex: string | null;
  phone: string | null;
  healthNumber: string | null;
}

export interface Patient extends Demographics {
  id: string;
  version: number;
  mrn: string;
}

export const Patients = table<Patient>('patients', {
  id: 'id',
  version: 'integer',
  mrn: 'text',
  familyName: 'text',
  givenName: 'text',
  birthDate: 'day',
  sex: 'text',
  phone: 'text',
  healthNumber: 'text',
});
