import { newId, type Writes } from '@wardledger/platform/database';
import { isDeepStrictEqual } from 'node:util';
import { type Demographics, type Patient, Patients } from './entities.js';

/** Null clears a value, and undefined leaves it. */
export type DemographicChanges = { [Field in keyof Demographics]?: Demographics[Field] | null };

export function mrnLock(mrn: string): string {
  return `mrn/${mrn}`;
}

export function newPatient(mrn: string): Patient {
  const unknown = { givenName: null, birthDate: null, sex: null, phone: null, healthNumber: null };
  return { id: newId(), version: 0, mrn, familyName: '', ...unknown };
}

export function withDemographics(patient: Patient, changes: DemographicChanges): Patient {
  const stated = Object.fromEntries(
    Object.entries(changes).filter(([, value]) => value !== undefined),
  );
  const changed = { ...patient, ...stated };
  return { ...changed, familyName: changed.familyName ?? '' };
}

/** Saves and announces a patient who is new or has changed. */
export function recordPatient(writes: Writes, before: Patient, after: Patient): Patient {
  const isNew = before.version === 0;
  if (!isNew && isDeepStrictEqual({ ...before }, { ...after })) return before;

  const patient = writes.save(Patients, { ...after, version: before.version + 1 });
  const { id: patientId, version, mrn, familyName, givenName, birthDate } = patient;
  writes.emit(isNew ? 'wardledger.patient.created' : 'wardledger.patient.updated', patientId, {
    patientId,
    version,
    mrn,
    familyName,
    givenName,
    birthDate,
  });
  return patient;
}
