import { indexBy } from '@wardledger/platform/collections';
import { newId, takeNumbers } from '@wardledger/platform/database';
import { badInput, notFound } from '@wardledger/platform/errors';
import { decimalUnits, formatMoney, MAX_CENTS, percentOf } from '@wardledger/platform/money';
import { originOf } from '../billing/measures.js';
import type { Office } from '../billing/office.js';
import type { Facture } from '../factures/entities.js';
import type { Happening } from '../factures/issue.js';
import { Apporteurs } from '../parties/entities.js';
import { type FacturePartenaire, FacturesPartenaires } from './entities.js';

export type Draft = Pick<
  FacturePartenaire,
  'apporteurAffaireId' | 'tauxCommission' | 'montantHt' | 'isAutomaticallyGenerated'
> &
  Partial<Pick<FacturePartenaire, 'libelle' | 'originalId' | 'tauxTva'>>;

/** The same commission on another fee: a rate gives a new amount, and a fixed amount stays. */
export function onFee<Commission extends Draft>(
  commission: Commission,
  { totalHt }: Facture,
): Commission {
  const { tauxCommission } = commission;
  if (tauxCommission === null) return commission;
  return { ...commission, montantHt: percentOf(totalHt, tauxCommission) };
}

/** Rates count before rounding, so that two halves of an odd fee pass. */
export function requireWithinFee({ totalHt }: Facture, commissions: Draft[], field: string): void {
  const whole = decimalUnits('100');
  const shares = commissions.map(({ tauxCommission, montantHt }) =>
    tauxCommission === null
      ? BigInt(montantHt) * whole
      : BigInt(totalHt) * decimalUnits(tauxCommission),
  );
  if (shares.reduce((total, share) => total + share, 0n) > BigInt(totalHt) * whole) {
    throw badInput(
      'COMMISSIONS_ABOVE_FEE',
      `With this ${field}, the commissions would pass 100% of the fee of ${formatMoney(totalHt)}.`,
      field,
    );
  }
}

export async function issueCommissions(
  office: Office,
  facture: Facture | null,
  drafts: Draft[],
): Promise<FacturePartenaire[]> {
  if (drafts.length === 0) return [];
  const { tx, settings, today, measures } = office;
  if (facture?.status === 'A_FACTURER') requireWithinFee(facture, drafts, 'totalHt');
  const ids = drafts.map(({ apporteurAffaireId }) => apporteurAffaireId);
  const apporteurs = indexBy(await tx.findBy(Apporteurs, 'id', ids), ({ id }) => id);
  const numbers = await takeNumbers(tx, `DOS-${today.slice(0, 4)}`, drafts.length);

  return drafts.map((draft, at) => {
    const { apporteurAffaireId, tauxCommission, montantHt, isAutomaticallyGenerated } = draft;
    const apporteur = apporteurs.get(apporteurAffaireId);
    if (!apporteur) throw notFound('apporteur affaire', 'apporteurAffaireId');
    const id = newId();
    const commission = publishCommission(
      office,
      {
        ...{ id, version: 0, numeroDossier: numbers[at] ?? '', status: 'A_REGLER' },
        ...{ apporteurAffaireId, tauxCommission, montantHt, isAutomaticallyGenerated },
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
    tx.afterCommit(() => measures.commissions.inc(originOf(commission)));
    return commission;
  });
}

/** Saves the next version of a commission, and tells the books and the partners. */
export function publishCommission(
  { tx }: Office,
  changed: Omit<FacturePartenaire, 'montantTva'>,
  happening: Happening,
): FacturePartenaire {
  const { id, status, reclamationId, originalId, montantHt } = changed;
  const version = changed.version + 1;
  const montantTva = percentOf(montantHt, changed.tauxTva);
  // No column here holds the sum, but the journal's does.
  if (montantHt + montantTva > MAX_CENTS)
    throw badInput('AMOUNT_TOO_LARGE', 'With VAT, the commission is too large.', 'montantHt');
  tx.emit(`wardledger.facture.${happening}`, changed.trailKey, {
    ...{ documentId: id, version, kind: 'COMMISSION', numero: changed.numeroDossier, status },
    ...{ partyId: changed.apporteurAffaireId, reclamationId, originalId, currency: 'EUR' },
    totalHt: formatMoney(montantHt),
    totalTva: formatMoney(montantTva),
    totalTtc: formatMoney(montantHt + montantTva),
    issuedOn: changed.dateEmission,
    paidOn: changed.datePaiement,
  });
  return tx.save(FacturesPartenaires, { ...changed, version, montantTva });
}
