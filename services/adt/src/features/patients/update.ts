import type { Transaction } from '@wardledger/platform/database';
import { type DemographicChanges, withDemographics } from '../../rules/patient.js';
import { rankAt } from '../../rules/ranks.js';
import { findSurvivor } from '../../store/patients.js';
import { lockTenant } from '../../store/subjects.js';
import { WorkingSet } from '../../store/working-set.js';
import type { Patient } from '../../tables/patients.js';

/** A person's change ranks now, so no message that is dated earlier undoes it. */
export async function updatePatient(
  tx: Transaction,
  id: string,
  changes: DemographicChanges,
): Promise<Patient> {
  await lockTenant(tx, 'shared');
  const found = await findSurvivor(tx, id, 'id');
  const workingSet = await WorkingSet.open(tx, { mrns: [found.mrn] });
  const patient = workingSet.patient(found.mrn) ?? found;
  // Applied without a rank too, since another process's clock may be ahead of this one's.
  return workingSet.savePatient(
    tx,
    withDemographics(withDemographics(patient, changes, rankAt(tx.now)), changes),
  );
}
