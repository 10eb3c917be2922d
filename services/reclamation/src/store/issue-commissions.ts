import { indexBy } from '@wardledger/platform/collections';
import { newId, takeNumbers } from '@wardledger/platform/database';
import { badInput, notFound } from '@wardledger/platform/errors';
import { formatMoney, MAX_CENTS, percentOf } from '@wardledger/platform/money';
import { type CommissionDraft, requireWithinFee } from '../rules/commissions.js';
import { type FacturePartenaire, FacturesPartenaires } from '../tables/commissions.js';
import type { Facture } from '../tables/factures.js';
import { Apporteurs } from '../tables/parties.js';
import type { BillingContext } from './billing-context.js';
import type { DocumentEvent } from './factures.js';
import { originOf } from './metrics.js';

export async function issueCommissions(
  billing: BillingContext,
  facture: Facture | null,
  drafts: CommissionDraft[],
): Promise<FacturePartenaire[]> {
  if (drafts.length === 0) return [];
  const { tx, settings, today, metrics } = billing;
  if (facture?.status === 'A_FACTURER') requireWithinFee(facture, drafts, 'totalHt');
  const ids = drafts.map(({ apporteurAffaireId }) => apporteurAffaireId);
  const apporteurs = indexBy(await tx.findBy(Apporteurs, 'id', ids), ({ id }) => id);
  const numbers = await takeNumbers(tx, `DOS-${today.slice(0, 4)}`, drafts.length);

  return drafts.map((draft, at) => {
    const { apporteurAffaireId, tauxCommission, montantHt, isAutomaticallyGenerated } = draft;
    const apporteur = apporteurs.get(apporteurAffaireId);
    if (!apporteur) throw notFound('apporteur affaire', 'apporteurAffaireId');
    const id = newId();
    const commission = saveCommission(
      billing,
      {
        id,
        version: 0,
        numeroDossier: numbers[at] ?? '',
        status: 'A_REGLER',
        apporteurAffaireId,
        tauxCommission,
        montantHt,
        isAutomaticallyGenerated,
        factureId: facture?.id ?? null,
        reclamationId: facture?.reclamationId ?? null,
        originalId: draft.originalId ?? null,
        trailKey: facture?.trailKey ?? id,
        libelle: draft.libelle ?? null,
        tauxTva: draft.tauxTva ?? (apporteur.assujettiTva ? settings.tauxTva : '0'),
        dateEmission: today,
        datePaiement: null,
      },
      'issued',
    );
    const { trailKey, numeroDossier } = commission;
    tx.audit('partner-invoice-created', trailKey, { facturePartenaireId: id, numeroDossier });
    tx.afterCommit(() => metrics.commissions.inc(originOf(commission)));
    return commission;
  });
}

/** Saves the next version of a commission, and emits the event that the journal is posted from. */
export function saveCommission(
  { tx }: BillingContext,
  changed: Omit<FacturePartenaire, 'montantTva'>,
  event: DocumentEvent,
): FacturePartenaire {
  const { id, status, reclamationId, originalId, montantHt } = changed;
  const version = changed.version + 1;
  const montantTva = percentOf(montantHt, changed.tauxTva);
  // This table stores no TTC, but billing's journal does, so the TTC must fit a money column.
  if (montantHt + montantTva > MAX_CENTS)
    throw badInput('AMOUNT_TOO_LARGE', 'With VAT, the commission is too large.', 'montantHt');
  tx.emit(`wardledger.facture.${event}`, changed.trailKey, {
    documentId: id,
    version,
    kind: 'COMMISSION',
    numero: changed.numeroDossier,
    status,
    partyId: changed.apporteurAffaireId,
    reclamationId,
    originalId,
    currency: 'EUR',
    totalHt: formatMoney(montantHt),
    totalTva: formatMoney(montantTva),
    totalTtc: formatMoney(montantHt + montantTva),
    issuedOn: changed.dateEmission,
    paidOn: changed.datePaiement,
  });
  return tx.save(FacturesPartenaires, { ...changed, version, montantTva });
}
