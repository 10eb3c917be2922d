import type { Row, Table, Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { type Reclamation, Reclamations } from '../tables/reclamations.js';

/** One writer at a time for a réclamation, its factures and their commissions. */
export async function lockReclamation(
  tx: Transaction,
  id: string,
  field = 'id',
): Promise<Reclamation> {
  await tx.lock([id]);
  const reclamation = await tx.get(Reclamations, id);
  if (!reclamation) throw notFound('reclamation', field);
  return reclamation;
}

/** Reads a facture or a commission under the lock that it shares with its réclamation. */
export async function lockDocument<Stored extends Row & { trailKey: string }>(
  tx: Transaction,
  documents: Table<Stored>,
  id: string,
  field = 'id',
): Promise<Stored> {
  const found = await tx.get(documents, id);
  if (!found)
    throw notFound(documents.name === 'factures' ? 'facture' : 'facture partenaire', field);
  await tx.lock([found.trailKey]);
  return tx.linked(documents, id);
}
