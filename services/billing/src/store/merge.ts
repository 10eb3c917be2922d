import type { Transaction } from '@wardledger/platform/database';
import { type Patient, Patients } from '../tables/patients.js';

/** After ADT merges two patients, the duplicate's bills, payments, deposits and policies go to the survivor. */
export async function mergePatient(tx: Transaction, duplicate: Patient): Promise<void> {
  const survivorId = await survivorOf(tx, duplicate.id);
  for (const table of ['accounts', 'invoices', 'payments']) {
    await tx.sql(`UPDATE ${table} SET patient_id = $1 WHERE patient_id = $2`, [
      survivorId,
      duplicate.id,
    ]);
  }
  // Where both have a policy with one payer, the survivor's is kept.
  await tx.sql(
    `DELETE FROM policies WHERE patient_id = $2 AND payer_id IN (SELECT payer_id FROM policies WHERE patient_id = $1)`,
    [survivorId, duplicate.id],
  );
  await tx.sql('UPDATE policies SET patient_id = $1 WHERE patient_id = $2', [
    survivorId,
    duplicate.id,
  ]);
  await tx.sql('UPDATE patients SET tariff_id = coalesce(tariff_id, $2) WHERE id = $1', [
    survivorId,
    duplicate.tariffId,
  ]);
}

/** Merges may be heard of in any order, so the way to the survivor can have several steps. */
export async function survivorOf(tx: Transaction, id: string): Promise<string> {
  const next = (await tx.get(Patients, id))?.snapshot.survivingPatientId;
  return next ? survivorOf(tx, next) : id;
}
