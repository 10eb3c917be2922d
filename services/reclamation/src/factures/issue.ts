import { newId, takeNumbers } from '@wardledger/platform/database';
import { badInput } from '@wardledger/platform/errors';
import { type Cents, type Decimal, formatMoney, percentOf } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { addDays, type Day, wallTime } from '@wardledger/platform/time';
import { originOf } from '../billing/measures.js';
import type { Office } from '../billing/office.js';
import { type Facture, Factures } from './entities.js';

export type Draft = Pick<
  Facture,
  'clientId' | 'reclamationId' | 'libelle' | 'datePrestation' | 'totalHt'
> &
  Partial<
    Pick<
      Facture,
      'dateEcheance' | 'calculation' | 'isAutomaticallyGenerated' | 'originalId' | 'trailKey'
    >
  >;

export type Happening = 'issued' | 'amended' | 'sent' | 'paid' | 'cancelled';

export function totalsOf(
  totalHt: Cents,
  tauxTva: Decimal,
): Pick<Facture, 'totalHt' | 'tauxTva' | 'totalTva' | 'totalTtc' | 'resteARegler'> {
  const totalTva = percentOf(totalHt, tauxTva);
  const totalTtc = totalHt + totalTva;
  return { totalHt, tauxTva, totalTva, totalTtc, resteARegler: totalTtc };
}

/** `FACT_202612211430_0042`: the local minute, then the place in a series that never starts again. */
export async function nextNumero({ tx, settings }: Office, series: 'FACT' | 'AV'): Promise<string> {
  const [number = ''] = await takeNumbers(tx, series, 1);
  const { day, sinceMidnightMs } = wallTime(tx.now, settings.timeZone);
  const minute = (day + new Date(sinceMidnightMs).toISOString().slice(11, 16)).replace(/\D/g, '');
  return number.replace('-', `_${minute}_`);
}

export function requireDueDate({
  dateEmission,
  dateEcheance,
}: Record<'dateEmission' | 'dateEcheance', Day>): void {
  if (dateEcheance < dateEmission)
    throw badInput(
      'DUE_BEFORE_ISSUE',
      `dateEcheance must not be before ${dateEmission}, the day of issue.`,
      'dateEcheance',
    );
}

export async function issueFacture(office: Office, draft: Draft): Promise<Facture> {
  const { tx, settings, today, measures } = office;
  const id = newId();
  const facture: Facture = {
    id,
    version: 0,
    kind: 'FACTURE',
    numero: await nextNumero(office, 'FACT'),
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
  tx.afterCommit(() => measures.factures.inc(originOf(facture)));
  if (facture.validationStatus === 'FLAGGED') {
    tx.afterCommit(() => measures.discrepancies.inc());
    notify(tx, {
      kind: 'FACTURE_FLAGGED',
      roles: ['FINANCE'],
      subjectId: id,
      message: `Facture ${facture.numero} needs a review. ${facture.anomalies.join(' ')}`,
    });
  }
  return publish(office, facture, 'issued');
}

/** Saves the next version of a facture, and tells the books and the partners. */
export function publish({ tx }: Office, changed: Facture, happening: Happening): Facture {
  const facture = tx.save(Factures, { ...changed, version: changed.version + 1 });
  const { version, kind, numero, status, reclamationId, originalId } = facture;
  tx.emit(`wardledger.facture.${happening}`, facture.trailKey, {
    ...{ documentId: facture.id, version, kind, numero, status },
    ...{ partyId: facture.clientId, reclamationId, originalId, currency: 'EUR' },
    totalHt: formatMoney(facture.totalHt),
    totalTva: formatMoney(facture.totalTva),
    totalTtc: formatMoney(facture.totalTtc),
    issuedOn: facture.dateEmission,
    paidOn: facture.datePaiement,
  });
  return facture;
}
