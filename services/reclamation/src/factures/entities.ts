import { type Row, type Table, table, type Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Entete } from '../documents/entete.js';
import type { Calculation, ValidationStatus } from '../fees/calculation.js';

export interface Facture {
  id: string;
  version: number;
  kind: 'FACTURE' | 'AVOIR';
  numero: string;
  status: 'A_FACTURER' | 'ENVOYEE' | 'PAYEE' | 'ANNULEE';
  isAutomaticallyGenerated: boolean;
  clientId: string;
  reclamationId: string | null;
  originalId: string | null;
  /** What it is locked and logged under: its réclamation, or else the first document of its line. */
  trailKey: string;
  libelle: string;
  motif: string | null;
  dateEmission: Day;
  datePrestation: Day;
  dateEcheance: Day;
  datePaiement: Day | null;
  totalHt: Cents;
  tauxTva: Decimal;
  totalTva: Cents;
  totalTtc: Cents;
  resteARegler: Cents;
  calculation: Calculation | null;
  validationStatus: ValidationStatus | null;
  anomalies: string[];
  /** Fixed when it leaves `A_FACTURER`, so that it prints the same ever after. */
  entete: Entete | null;
}

export const Factures = table<Facture>('factures', {
  id: 'id',
  version: 'integer',
  kind: 'text',
  numero: 'text',
  status: 'text',
  isAutomaticallyGenerated: 'boolean',
  clientId: 'id',
  reclamationId: 'id',
  originalId: 'id',
  trailKey: 'id',
  libelle: 'text',
  motif: 'text',
  dateEmission: 'day',
  datePrestation: 'day',
  dateEcheance: 'day',
  datePaiement: 'day',
  totalHt: 'money',
  tauxTva: 'decimal',
  totalTva: 'money',
  totalTtc: 'money',
  resteARegler: 'money',
  calculation: 'json',
  validationStatus: 'text',
  anomalies: 'json',
  entete: 'json',
});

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
