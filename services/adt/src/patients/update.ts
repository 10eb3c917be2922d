import type { Transaction } from '@wardledger/platform/database';
import { Census, lockTenant } from '../stays/census.js';
import type { Patient } from './entities.js';
import { type DemographicChanges, findSurvivor, withDemographics } from './patient.js';

export async function updatePatient(
  tx: Transaction,
  id: string,
  changes: DemographicChanges,
): Promise<Patient> {
  await lockTenant(tx, 'shared');
  const found = await findSurvivor(tx, id, 'id');
  const census = await Census.open(tx, { mrns: [found.mrn] });
  return census.savePatient(tx, withDemographics(census.patient(found.mrn) ?? found, changes));
}
