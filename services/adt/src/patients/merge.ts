import type { Writes } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import type { Census } from '../stays/census.js';
import type { Patient } from './entities.js';
import { DEMOGRAPHIC_FIELDS, withDemographics } from './patient.js';

export function checkMerge(kept: Patient, duplicate: Patient): void {
  if (duplicate.mrn === kept.mrn)
    throw badInput('MERGE_INTO_ITSELF', 'A patient cannot be merged into itself.', 'duplicateId');
  if (duplicate.mergedIntoId !== null && duplicate.mergedIntoId !== kept.id) {
    throw conflict(
      'ALREADY_MERGED',
      'The duplicate has already been merged into another patient.',
      'duplicateId',
    );
  }
}

/**
 * The duplicate's stays move to the record that is kept, and billing follows from their events.
 * Its MRN lives on as a pointer, so a message that still uses it reaches the right person.
 */
export function merge(writes: Writes, census: Census, kept: Patient, duplicate: Patient): Patient {
  const gaps = DEMOGRAPHIC_FIELDS.filter(
    (field) => !kept[field] && duplicate.mergedIntoId === null,
  );
  const survivor = census.savePatient(
    writes,
    withDemographics(kept, Object.fromEntries(gaps.map((it) => [it, duplicate[it]]))),
  );

  for (const record of [duplicate, ...census.mergedInto(duplicate)]) {
    census.savePatient(writes, { ...record, mergedIntoId: survivor.id });
  }
  for (const stay of census.staysOf(duplicate)) {
    census.saveStay(writes, 'wardledger.admission.corrected', { ...stay, patientId: survivor.id });
  }
  return survivor;
}
