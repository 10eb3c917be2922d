import type { Writes } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { withGapsFilled } from '../rules/patient.js';
import type { Patient } from '../tables/patients.js';
import type { WorkingSet } from './working-set.js';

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
export function merge(
  writes: Writes,
  workingSet: WorkingSet,
  kept: Patient,
  duplicate: Patient,
): Patient {
  const survivor = workingSet.savePatient(
    writes,
    duplicate.mergedIntoId === null ? withGapsFilled(kept, duplicate) : kept,
  );

  for (const record of [duplicate, ...workingSet.mergedInto(duplicate)]) {
    workingSet.savePatient(writes, { ...record, mergedIntoId: survivor.id });
  }
  for (const stay of workingSet.staysOf(duplicate)) {
    workingSet.saveStay(writes, { ...stay, patientId: survivor.id });
  }
  workingSet.touchStaysOf(survivor);
  return survivor;
}
