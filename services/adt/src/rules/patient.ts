import { newId } from '@wardledger/platform/database';
import { stated } from '@wardledger/platform/input';
import type { PatientSnapshot } from '@wardledger/schema/events';
import type { Demographics, Patient } from '../tables/patients.js';

/** Null clears a value, and undefined leaves it. */
export type DemographicChanges = { [Field in keyof Demographics]?: Demographics[Field] | null };

export const DEMOGRAPHIC_FIELDS = [
  'familyName',
  'givenName',
  'birthDate',
  'sex',
  'phone',
  'email',
  'healthNumber',
] as const;

export function newPatient(mrn: string): Patient {
  const unknown = {
    givenName: null,
    birthDate: null,
    sex: null,
    phone: null,
    email: null,
    healthNumber: null,
  };
  return { id: newId(), version: 0, mrn, mergedIntoId: null, familyName: '', ...unknown };
}

export function withDemographics(patient: Patient, changes: DemographicChanges): Patient {
  const changed = { ...patient, ...stated(changes) };
  return { ...changed, familyName: changed.familyName ?? '' };
}

export function snapshotOfPatient(patient: Patient): PatientSnapshot {
  const { id: patientId, version, mrn, familyName, givenName, birthDate, email } = patient;
  return {
    patientId,
    version,
    mrn,
    familyName,
    givenName,
    birthDate,
    email,
    survivingPatientId: patient.mergedIntoId,
  };
}
