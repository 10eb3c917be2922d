import type { Transaction } from '@wardledger/platform/database';
import { type Patient, Patients } from '../tables/patients.js';

const DRAFTS_OF_ANOTHER_TARIFF = `SELECT a.id FROM accounts a JOIN patients p ON p.id = a.patient_id
  WHERE p.id IN ($1, $2) AND p.tariff_id IS DISTINCT FROM coalesce((SELECT tariff_id FROM patients WHERE id = $1), $3)
    AND EXISTS (SELECT FROM invoices WHERE account_id = a.id AND status = 'DRAFT') ORDER BY a.id`;

/**
 * After ADT merges two patients, the duplicate's bills, payments, deposits and policies go to the
 * survivor. Gives the ids of the accounts that have a draft, and whose patient now has another tariff.
 */
export async function mergePatient(tx: Transaction, duplicate: Patient): Promise<string[]> {
  const survivorId = await survivorOf(tx, duplicate.id);
  const toReprice = await tx.sql<{ id: string }>(DRAFTS_OF_ANOTHER_TARIFF, [
    survivorId,
    duplicate.id,
    duplicate.tariffId,
  ]);
  for (const table of ['accounts', 'invoices', 'payments']) {
    await tx.sql(`UPDATE ${table} SET patient_id = $1 WHERE patient_id = $2`, [
      survivorId,
      duplicate.id,
    ]);
  }
  // Where both have a policy with one payer, the survivor's is kept, unless it is only a request.
  await tx.sql(
    `DELETE FROM policies WHERE patient_id = $1 AND NOT is_in_force AND payer_id IN (SELECT payer_id FROM policies WHERE patient_id = $2 AND is_in_force)`,
    [survivorId, duplicate.id],
  );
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
  return toReprice.map(({ id }) => id);
}

/** Merges may be heard of in any order, so the way to the survivor can have several steps. */
export async function survivorOf(tx: Transaction, id: string): Promise<string> {
  const next = (await tx.get(Patients, id))?.snapshot.survivingPatientId;
  return next ? survivorOf(tx, next) : id;
}
