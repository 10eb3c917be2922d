import type { Transaction } from '@wardledger/platform/database';
import { type DemographicChanges, withDemographics } from '../../rules/patient.js';
import { findSurvivor } from '../../store/patients.js';
import { WorkingSet, lockTenant } from '../../store/working-set.js';
import type { Patient } from '../../tables/patients.js';

export async function updatePatient(
  tx: Transaction,
  id: string,
  changes: DemographicChanges,
): Promise<Patient> {
  await lockTenant(tx, 'shared');
  const found = await findSurvivor(tx, id, 'id');
  const workingSet = await WorkingSet.open(tx, { mrns: [found.mrn] });
  return workingSet.savePatient(
    tx,
    withDemographics(workingSet.patient(found.mrn) ?? found, changes),
  );
}
