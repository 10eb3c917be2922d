import { table } from '@wardledger/platform/database';
import type { Cents, Decimal } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';

export interface FacturePartenaire {
  id: string;
  version: number;
  numeroDossier: string;
  status: 'A_REGLER' | 'REGLEE' | 'ANNULEE';
  isAutomaticallyGenerated: boolean;
  apporteurAffaireId: string;
  factureId: string | null;
  reclamationId: string | null;
  originalId: string | null;
  /** The key of its lock and its audit trail: its facture's `trailKey`, or else its own id. */
  trailKey: string;
  libelle: string | null;
  tauxCommission: Decimal | null;
  montantHt: Cents;
  tauxTva: Decimal;
  montantTva: Cents;
  dateEmission: Day;
  datePaiement: Day | null;
}

export const FacturesPartenaires = table<FacturePartenaire>('factures_partenaires', {
  id: 'id',
  version: 'integer',
  numeroDossier: 'text',
  status: 'text',
  isAutomaticallyGenerated: 'boolean',
  apporteurAffaireId: 'id',
  factureId: 'id',
  reclamationId: 'id',
  originalId: 'id',
  trailKey: 'id',
  libelle: 'text',
  tauxCommission: 'decimal',
  montantHt: 'money',
  tauxTva: 'decimal',
  montantTva: 'money',
  dateEmission: 'day',
  datePaiement: 'day',
});
