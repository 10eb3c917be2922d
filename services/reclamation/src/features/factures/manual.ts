import { readable } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { requireDueDate, totalsOf } from '../../rules/facture-terms.js';
import { repriceCommissions } from '../../store/amend-commissions.js';
import type { BillingContext } from '../../store/billing-context.js';
import { issueFacture, saveFacture } from '../../store/factures.js';
import { calculateAndAuditFee, standingFacture, subjectOf } from '../../store/fee.js';
import { issueCommissions } from '../../store/issue-commissions.js';
import { lockReclamation } from '../../store/locks.js';
import { type Facture, Factures } from '../../tables/factures.js';
import { Clients, Sites } from '../../tables/parties.js';
import { Reclamations } from '../../tables/reclamations.js';

export type FactureDetails = Partial<Pick<Facture, 'libelle' | 'datePrestation' | 'dateEcheance'>>;

export async function billClient(
  billing: BillingContext,
  clientId: string,
  { totalHt, libelle, ...dates }: FactureDetails & { totalHt?: Cents },
): Promise<Facture> {
  if (!(await billing.tx.get(Clients, clientId))) throw notFound('client', 'clientId');
  if (totalHt === undefined || libelle === undefined) {
    throw badInput(
      'INVALID_INPUT',
      'Without a réclamation, give totalHt and libelle.',
      'totalHt',
      'libelle',
    );
  }
  return issueFacture(billing, {
    clientId,
    reclamationId: null,
    datePrestation: billing.today,
    libelle,
    totalHt,
    ...dates,
  });
}

export async function billReclamation(
  billing: BillingContext,
  reclamationId: string,
  { totalHt, ...details }: FactureDetails & { totalHt?: Cents },
): Promise<Facture> {
  const { tx } = billing;
  const reclamation = await lockReclamation(tx, reclamationId, 'reclamationId');
  const { status, dateFacturation } = reclamation;
  if (totalHt !== undefined) {
    if (status !== 'ACCEPTEE' && !dateFacturation)
      throw conflict('RECLAMATION_NOT_WON', `A réclamation that is ${status} cannot be billed.`);
    const site = await tx.linked(Sites, reclamation.siteId);
    return issueFacture(billing, { ...subjectOf(billing, reclamation, site), totalHt, ...details });
  }

  if (!dateFacturation)
    throw conflict(
      'RECLAMATION_NOT_BILLED',
      'Move the réclamation to FACTURATION first, or give totalHt.',
    );
  const standing = await standingFacture(billing, reclamation);
  if (standing) throw conflict('ALREADY_BILLED', `The réclamation has facture ${standing.numero}.`);
  const fee = await calculateAndAuditFee(billing, reclamation);
  tx.save(Reclamations, fee.reclamation);
  const facture = await issueFacture(billing, { ...fee.facture, ...details });
  await issueCommissions(billing, facture, fee.commissions);
  return facture;
}

export async function amendFacture(
  billing: BillingContext,
  before: Facture,
  changes: FactureDetails & { totalHt?: Cents },
): Promise<Facture> {
  if (before.kind === 'AVOIR' || before.status !== 'A_FACTURER') {
    throw conflict(
      'FACTURE_NOT_EDITABLE',
      'Only a facture that is A_FACTURER can be changed. Use factureCorrect.',
    );
  }
  const { totalHt = before.totalHt } = changes;
  const after = { ...before, ...changes, ...totalsOf(totalHt, before.tauxTva) };
  requireDueDate(after);
  billing.tx.audit('facture-amended', after.trailKey, {
    factureId: after.id,
    ...readable(Factures, changes),
  });

  if (totalHt !== before.totalHt) {
    await repriceCommissions(billing, after);
    if (after.calculation) {
      const calculated = formatMoney(after.calculation.totalHt);
      after.validationStatus = 'MANUAL_REVIEW';
      after.anomalies = [
        ...after.anomalies,
        `totalHt was set by hand to ${formatMoney(totalHt)}; the calculation gives ${calculated}.`,
      ];
    }
  }
  return saveFacture(billing, after, 'amended');
}
