import { newId, takeNumbers } from '@wardledger/platform/database';
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { addDays, wallTime } from '@wardledger/platform/time';
import { requireDueDate, totalsOf } from '../rules/facture-terms.js';
import { type Facture, Factures } from '../tables/factures.js';
import type { BillingContext } from './billing-context.js';
import { originOf } from './metrics.js';

export type FactureDraft = Pick<
  Facture,
  'clientId' | 'reclamationId' | 'nature' | 'libelle' | 'datePrestation' | 'totalHt'
> &
  Partial<
    Pick<
      Facture,
      | 'dateEcheance'
      | 'calculation'
      | 'validationStatus'
      | 'anomalies'
      | 'isAutomaticallyGenerated'
      | 'originalId'
      | 'trailKey'
    >
  >;

export type DocumentEvent = 'issued' | 'amended' | 'sent' | 'paid' | 'cancelled';

/**
 * Takes the next number of a series, such as `FACT_202612211430_0042`: the local date and time,
 * then a counter that is never reset.
 */
export async function takeNumero(
  { tx, settings }: BillingContext,
  series: 'FACT' | 'AV',
): Promise<string> {
  const [number = ''] = await takeNumbers(tx, series, 1);
  const { day, sinceMidnightMs } = wallTime(tx.now, settings.timeZone);
  const minute = (day + new Date(sinceMidnightMs).toISOString().slice(11, 16)).replace(/\D/g, '');
  return number.replace('-', `_${minute}_`);
}

export async function issueFacture(billing: BillingContext, draft: FactureDraft): Promise<Facture> {
  const { tx, settings, today, metrics } = billing;
  const id = newId();
  const facture: Facture = {
    id,
    version: 0,
    kind: 'FACTURE',
    numero: await takeNumero(billing, 'FACT'),
    status: 'A_FACTURER',
    isAutomaticallyGenerated: false,
    originalId: null,
    trailKey: draft.reclamationId ?? id,
    motif: null,
    dateEmission: today,
    dateEcheance: addDays(today, settings.delaiPaiementJours),
    datePaiement: null,
    calculation: null,
    validationStatus: draft.calculation?.validationStatus ?? null,
    anomalies: draft.calculation?.anomalies ?? [],
    entete: null,
    ...draft,
    ...totalsOf(draft.totalHt, settings.tauxTva),
  };
  requireDueDate(facture);

  tx.audit('facture-created', facture.trailKey, { factureId: id, numero: facture.numero });
  tx.afterCommit(() => metrics.factures.inc(originOf(facture)));
  if (facture.validationStatus === 'FLAGGED' || facture.validationStatus === 'MANUAL_REVIEW') {
    tx.afterCommit(() => metrics.discrepancies.inc());
    notify(tx, {
      kind: 'FACTURE_FLAGGED',
      parameters: { number: facture.numero, detail: facture.anomalies.join(' ') },
      roles: ['FINANCE'],
      subjectId: id,
      message: `Facture ${facture.numero} needs a review. ${facture.anomalies.join(' ')}`,
    });
  }
  return saveFacture(billing, facture, 'issued');
}

/** Saves the next version of a facture, and emits the event that the journal is posted from. */
export function saveFacture(
  { tx }: BillingContext,
  changed: Facture,
  event: DocumentEvent,
): Facture {
  const facture = tx.save(Factures, { ...changed, version: changed.version + 1 });
  const { version, kind, numero, status, reclamationId, originalId } = facture;
  tx.emit(`wardledger.facture.${event}`, facture.trailKey, {
    documentId: facture.id,
    version,
    kind,
    numero,
    status,
    partyId: facture.clientId,
    reclamationId,
    originalId,
    currency: 'EUR',
    totalHt: formatMoney(facture.totalHt),
    totalTva: formatMoney(facture.totalTva),
    totalTtc: formatMoney(facture.totalTtc),
    issuedOn: facture.dateEmission,
    paidOn: facture.datePaiement,
  });
  return facture;
}
