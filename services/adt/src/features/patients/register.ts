import { takeNumbers, type Transaction } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { type DemographicChanges, newPatient, withDemographics } from '../../rules/patient.js';
import { lockTenant } from '../../store/subjects.js';
import { WorkingSet } from '../../store/working-set.js';
import type { Patient } from '../../tables/patients.js';

/**
 * The next of our own MRNs that nobody has, or had before a restore. The series stays locked until
 * the commit, so two desks cannot get the same one.
 */
export async function takeFreeMrn(tx: Transaction): Promise<string> {
  await lockTenant(tx, 'shared');
  for (;;) {
    const [mrn = ''] = await takeNumbers(tx, 'MRN', 1);
    const workingSet = await WorkingSet.open(tx, { mrns: [mrn] });
    if (!workingSet.patient(mrn) && !workingSet.undoneId(mrn)) return mrn;
  }
}

export async function registerPatient(
  tx: Transaction,
  wanted: string | null | undefined,
  details: DemographicChanges,
): Promise<Patient> {
  const mrn = wanted ?? (await takeFreeMrn(tx));
  const workingSet = await WorkingSet.open(tx, { mrns: [mrn] });
  if (workingSet.patient(mrn))
    throw conflict('MRN_TAKEN', 'A patient with this MRN already exists.', 'mrn');
  const blank = newPatient(mrn, workingSet.undoneId(mrn));
  return workingSet.savePatient(tx, withDemographics(blank, details));
}
