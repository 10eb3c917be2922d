import { readable } from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { requireFee, standingFacture, subjectOf } from '../billing/fee.js';
import type { Office } from '../billing/office.js';
import { followFee } from '../commissions/amend.js';
import { issueCommissions } from '../commissions/issue.js';
import { Clients, Sites } from '../parties/entities.js';
import { lockReclamation, Reclamations } from '../reclamations/entities.js';
import { type Facture, Factures } from './entities.js';
import { issueFacture, publish, requireDueDate, totalsOf } from './issue.js';

export type Wording = Partial<Pick<Facture, 'libelle' | 'datePrestation' | 'dateEcheance'>>;

export async function billClient(
  office: Office,
  clientId: string,
  { totalHt, libelle, ...dates }: Wording & { totalHt?: Cents },
): Promise<Facture> {
  if (!(await office.tx.get(Clients, clientId))) throw notFound('client', 'clientId');
  if (totalHt === undefined || libelle === undefined) {
    throw badInput(
      'INVALID_INPUT',
      'Without a réclamation, give totalHt and libelle.',
      'totalHt',
      'libelle',
    );
  }
  return issueFacture(office, {
    clientId,
    reclamationId: null,
    datePrestation: office.today,
    libelle,
    totalHt,
    ...dates,
  });
}

export async function billReclamation(
  office: Office,
  reclamationId: string,
  { totalHt, ...wording }: Wording & { totalHt?: Cents },
): Promise<Facture> {
  const { tx } = office;
  const reclamation = await lockReclamation(tx, reclamationId, 'reclamationId');
  const { status, dateFacturation } = reclamation;
  if (totalHt !== undefined) {
    if (status !== 'ACCEPTEE' && !dateFacturation)
      throw conflict('RECLAMATION_NOT_WON', `A réclamation that is ${status} cannot be billed.`);
    const site = await tx.linked(Sites, reclamation.siteId);
    return issueFacture(office, { ...subjectOf(office, reclamation, site), totalHt, ...wording });
  }

  if (!dateFacturation)
    throw conflict(
      'RECLAMATION_NOT_BILLED',
      'Move the réclamation to FACTURATION first, or give totalHt.',
    );
  const standing = await standingFacture(office, reclamation);
  if (standing) throw conflict('ALREADY_BILLED', `The réclamation has facture ${standing.numero}.`);
  const fee = await requireFee(office, reclamation);
  tx.save(Reclamations, fee.reclamation);
  const facture = await issueFacture(office, { ...fee.facture, ...wording });
  await issueCommissions(office, facture, fee.commissions);
  return facture;
}

export async function amendFacture(
  office: Office,
  before: Facture,
  changes: Wording & { totalHt?: Cents },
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
  office.tx.audit('facture-amended', after.trailKey, {
    factureId: after.id,
    ...readable(Factures, changes),
  });

  if (totalHt !== before.totalHt) {
    await followFee(office, after);
    if (after.calculation) {
      const calculated = formatMoney(after.calculation.totalHt);
      after.validationStatus = 'MANUAL_REVIEW';
      after.anomalies = [
        ...after.anomalies,
        `totalHt was set by hand to ${formatMoney(totalHt)}; the calculation gives ${calculated}.`,
      ];
    }
  }
  return publish(office, after, 'amended');
}
