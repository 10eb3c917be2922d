import { newId, type Transaction, type Writes } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { stated } from '@wardledger/platform/input';
import type { PatientSnapshot } from '@wardledger/schema/events';
import { type Demographics, type Patient, Patients } from './entities.js';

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

/** Saves and announces a patient who is new or has changed, and keeps what was overwritten. */
export function recordPatient(
  writes: Writes,
  before: Patient | undefined,
  after: Patient,
): Patient {
  const changed = DEMOGRAPHIC_FIELDS.filter((field) => before?.[field] !== after[field]);
  if (before && changed.length === 0 && before.mergedIntoId === after.mergedIntoId) return before;

  const patient = writes.save(Patients, { ...after, version: (before?.version ?? 0) + 1 });
  const snapshot = snapshotOfPatient(patient);
  const { patientId } = snapshot;
  if (patient.mergedIntoId) {
    writes.emit('wardledger.patient.merged', patientId, snapshot);
  } else if (before) {
    writes.emit('wardledger.patient.updated', patientId, snapshot);
    writes.audit(
      'patient-changed',
      patientId,
      Object.fromEntries(changed.map((it) => [it, { from: before[it], to: after[it] }])),
    );
  } else {
    writes.emit('wardledger.patient.created', patientId, snapshot);
  }
  return patient;
}

/** The id of a record that has been merged away goes on working, and means the one that was kept. */
export async function findSurvivor(tx: Transaction, id: string, field: string): Promise<Patient> {
  const patient = await tx.get(Patients, id);
  if (!patient) throw notFound('patient', field);
  return patient.mergedIntoId === null ? patient : findSurvivor(tx, patient.mergedIntoId, field);
}
