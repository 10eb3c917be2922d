// A facture is never deleted, nor changed once sent. An avoir takes it back whole, and a new one follows.
import { newId } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import type { Cents } from '@wardledger/platform/money';
import { type Fee, requireFee, standingFacture } from '../billing/fee.js';
import type { Office } from '../billing/office.js';
import { takeBackCommissions } from '../commissions/amend.js';
import { commissionsAfterCorrection } from '../commissions/carry.js';
import { issueCommissions, onFee } from '../commissions/issue.js';
import type { Calculation } from '../fees/calculation.js';
import { type Reclamation, Reclamations } from '../reclamations/entities.js';
import { auditChanges, withApproval } from '../reclamations/workflow.js';
import { type Facture, Factures } from './entities.js';
import { issueFacture, nextNumero, publish, totalsOf } from './issue.js';
import { moveFacture } from './status.js';

export interface Correction extends Partial<
  Pick<Reclamation, 'montantAttendu' | 'degrevement' | 'interetMoratoire' | 'incidenceCfe'>
> {
  motif: string;
  totalHt?: Cents | null;
  montantApprouve?: Cents | null;
}

async function issueAvoir(office: Office, original: Facture, motif: string): Promise<Facture> {
  await moveFacture(office, original, 'ANNULEE');
  const totals = totalsOf(-original.totalHt, original.tauxTva);
  const avoir: Facture = {
    ...original,
    ...totals,
    id: newId(),
    version: 0,
    kind: 'AVOIR',
    numero: await nextNumero(office, 'AV'),
    status: 'A_FACTURER',
    isAutomaticallyGenerated: false,
    originalId: original.id,
    motif,
    dateEmission: office.today,
    dateEcheance: office.today,
    datePaiement: null,
    resteARegler: original.datePaiement ? totals.totalTtc : 0,
    calculation: null,
    validationStatus: null,
    anomalies: [],
    entete: null,
  };
  office.tx.audit('avoir-created', avoir.trailKey, {
    factureId: original.id,
    numero: avoir.numero,
    motif,
  });
  return publish(office, avoir, 'issued');
}

export async function cancelFacture(
  office: Office,
  original: Facture,
  motif: string,
): Promise<Facture> {
  const avoir = await issueAvoir(office, original, motif);
  await takeBackCommissions(office, original);
  return avoir;
}

export async function correctFacture(
  office: Office,
  original: Facture,
  correction: Correction,
): Promise<Facture> {
  await issueAvoir(office, original, correction.motif);
  const { clientId, reclamationId, libelle, datePrestation, trailKey } = original;
  const earlier = await lastCalculation(office, original);
  const fee = await recalculate(office, original, correction);
  if (fee && !earlier) await requireFeeUnbilled(office, fee.reclamation);
  // Numbers are taken in one order everywhere (avoir, facture, dossier), so that no two wait on each other.
  const facture = await issueFacture(office, {
    ...{ clientId, reclamationId, libelle, datePrestation, trailKey, originalId: original.id },
    totalHt: fee?.facture.totalHt ?? correction.totalHt ?? original.totalHt,
    calculation: fee?.facture.calculation ?? null,
  });

  const standing = await takeBackCommissions(office, original);
  const commissions = fee
    ? commissionsAfterCorrection(standing, earlier?.commissions ?? [], fee.commissions)
    : standing;
  await issueCommissions(
    office,
    facture,
    commissions.map((it) => onFee(it, facture)),
  );
  return facture;
}

/** The facture's own, or that of the latest one that it replaces. */
async function lastCalculation({ tx }: Office, facture: Facture): Promise<Calculation | null> {
  let last = facture;
  while (!last.calculation && last.originalId) last = await tx.linked(Factures, last.originalId);
  return last.calculation;
}

/** A facture typed in beside the fee, as for expenses, must not turn into the fee a second time. */
async function requireFeeUnbilled(office: Office, reclamation: Reclamation): Promise<void> {
  const other = await standingFacture(office, reclamation);
  if (!other) return;
  throw conflict(
    'ALREADY_BILLED',
    `The réclamation also has facture ${other.numero}. Correct that one, or give totalHt.`,
  );
}

/** Nothing if the fee is typed in: by this correction, or on the original with no figure changed. */
async function recalculate(
  office: Office,
  { reclamationId, calculation }: Facture,
  { motif, totalHt, ...figures }: Correction,
): Promise<Fee | undefined> {
  const { tx } = office;
  const given = Object.keys(figures);
  if (given.length === 0 && (totalHt != null || !calculation)) return undefined;

  const stored = reclamationId === null ? undefined : await tx.linked(Reclamations, reclamationId);
  if (totalHt != null || !stored?.dateFacturation) {
    throw badInput(
      'INVALID_INPUT',
      `${given.join(', ')} can change only on a réclamation that has reached FACTURATION, and without totalHt.`,
      ...given,
    );
  }
  const { montantApprouve, ...amounts } = figures;
  auditChanges(tx, stored.id, amounts);
  let reclamation = { ...stored, ...amounts };
  // Whoever corrects a dégrèvement that was approved in full approves the new one.
  if (montantApprouve !== undefined || (amounts.degrevement && !stored.approbation?.partielle))
    reclamation = withApproval(tx, reclamation, {
      montantApprouve: montantApprouve ?? null,
      motif,
    });
  const fee = await requireFee(office, reclamation);
  tx.save(Reclamations, fee.reclamation);
  return fee;
}
