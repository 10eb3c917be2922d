// A réclamation's fee: working it out from what is on file, and turning it into documents.
import { badInput, conflict } from '@wardledger/platform/errors';
import { formatMoney } from '@wardledger/platform/money';
import { dayIn } from '@wardledger/platform/time';
import { type Draft as CommissionDraft } from '../commissions/issue.js';
import { type Facture, Factures } from '../factures/entities.js';
import type { Draft } from '../factures/issue.js';
import { calculate, type Calculation, type Obstacle } from '../fees/calculation.js';
import { Clients, type Site, Sites } from '../parties/entities.js';
import type { Reclamation } from '../reclamations/entities.js';
import type { Office } from './office.js';

const TAXES = { TF: 'taxe foncière', CFE: 'cotisation foncière des entreprises' };

export interface Fee {
  facture: Draft & { calculation: Calculation };
  commissions: CommissionDraft[];
  /** The réclamation, with the figures that the reconciliation compares. */
  reclamation: Reclamation;
}

/** What a facture for this réclamation says, whatever its amount. */
export function subjectOf(
  { settings, today }: Office,
  { id, clientId, type, reference, approbation }: Reclamation,
  site: Site,
): Omit<Draft, 'totalHt'> {
  return {
    clientId,
    reclamationId: id,
    libelle: `Honoraires sur dégrèvement de ${TAXES[type]}, ${site.name}${reference ? ` (${reference})` : ''}`,
    datePrestation: approbation ? dayIn(approbation.at, settings.timeZone) : today,
  };
}

export async function workOutFee(
  office: Office,
  reclamation: Reclamation,
): Promise<Fee | Obstacle[]> {
  const { tx, settings, today } = office;
  const site = await tx.linked(Sites, reclamation.siteId);
  const { tauxHonoraires } = await tx.linked(Clients, reclamation.clientId);
  const calculation = calculate(reclamation, {
    ...settings,
    tauxHonoraires,
    apporteurs: site.apporteurs,
  });
  if (Array.isArray(calculation)) return calculation;
  return {
    facture: { ...subjectOf(office, reclamation, site), totalHt: calculation.totalHt, calculation },
    commissions: calculation.commissions.map((it) => ({ ...it, isAutomaticallyGenerated: true })),
    reclamation: {
      ...reclamation,
      dateFacturation: reclamation.dateFacturation ?? today,
      degrevementRetenu: calculation.totalDegrevement,
      htCalcule: calculation.totalHt,
    },
  };
}

export const PREREQUISITES_MISSING = 'BILLING_PREREQUISITES_MISSING';

export async function requireFee(office: Office, reclamation: Reclamation): Promise<Fee> {
  const fee = await workOutFee(office, reclamation);
  if (Array.isArray(fee)) {
    throw badInput(
      PREREQUISITES_MISSING,
      `The réclamation cannot be billed: ${fee.map((it) => `${it.field} ${it.message}`).join('; ')}.`,
      ...fee.map(({ field }) => field),
    );
  }
  const { steps, anomalies } = fee.facture.calculation;
  office.tx.audit('calculation-performed', reclamation.id, {
    steps: steps.map((step) => ({ ...step, result: formatMoney(step.result) })),
    anomalies,
  });
  return fee;
}

/** After `FACTURATION` the figures still change while no facture stands, as there is none to correct. */
export async function withFeeRevised(office: Office, changed: Reclamation): Promise<Reclamation> {
  if (await standingFacture(office, changed)) {
    throw conflict(
      'RECLAMATION_BILLED',
      'The réclamation has been billed. Its amounts now change through factureCorrect.',
    );
  }
  return (await requireFee(office, changed)).reclamation;
}

export async function standingFacture(
  { tx }: Office,
  { id }: Reclamation,
): Promise<Facture | undefined> {
  const factures = await tx.findBy(Factures, 'reclamationId', [id]);
  return factures.find(({ kind, status }) => kind === 'FACTURE' && status !== 'ANNULEE');
}
