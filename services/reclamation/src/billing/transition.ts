import { isId, type Transaction } from '@wardledger/platform/database';
import { conflict, isOutage, Refusal } from '@wardledger/platform/errors';
import type { RequestContext } from '@wardledger/platform/graph';
import { retry } from '@wardledger/platform/lifecycle';
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import type { ReclamationStatus } from '@wardledger/schema/events';
import { issueCommissions } from '../commissions/issue.js';
import { issueFacture } from '../factures/issue.js';
import { lockReclamation, type Reclamation } from '../reclamations/entities.js';
import { recordStatus, requireLegal } from '../reclamations/workflow.js';
import { type Fee, PREREQUISITES_MISSING, requireFee, standingFacture } from './fee.js';
import { measuresOf } from './measures.js';
import { type Office, openOffice } from './office.js';

export async function transition(
  tx: Transaction,
  { id, to, motif }: { id: string; to: ReclamationStatus; motif: string | null },
  context: RequestContext,
): Promise<Reclamation> {
  const reclamation = await lockReclamation(tx, id);
  const from = reclamation.status;
  // Asking again is harmless, so a caller who lost the answer need not wonder.
  if (to === 'FACTURATION' && from === to) return reclamation;
  requireLegal(reclamation, to, 'WORKFLOW');
  if (to !== 'FACTURATION' && to !== 'ANNULEE')
    return recordStatus(tx, { ...reclamation, status: to }, { from, motif });

  const office = await openOffice(tx, context);
  const standing = await standingFacture(office, reclamation);
  if (to === 'ANNULEE') {
    if (standing) throw conflict('FACTURE_STANDS', `Cancel its facture ${standing.numero} first.`);
    return recordStatus(tx, { ...reclamation, status: to }, { from, motif });
  }

  const isAutomatic = office.settings.automaticBilling && !standing;
  tx.audit('billing-triggered', id, { isAutomatic, standingFacture: standing?.numero });
  const fee = await requireFee(office, reclamation);
  const factureId = isAutomatic ? await billAutomatically(office, fee) : null;
  return recordStatus(tx, { ...fee.reclamation, status: to }, { from, motif, factureId });
}

async function billAutomatically(office: Office, fee: Fee): Promise<string> {
  const facture = await issueFacture(office, { ...fee.facture, isAutomaticallyGenerated: true });
  const commissions = await issueCommissions(office, facture, fee.commissions);
  const { calculation } = fee.facture;
  office.tx.emit('wardledger.status-change.billing-triggered', fee.reclamation.id, {
    reclamationId: fee.reclamation.id,
    factureId: facture.id,
    partnerInvoiceIds: commissions.map(({ id }) => id),
    calculationData: {
      totalDegrevement: formatMoney(calculation.totalDegrevement),
      totalInteretMoratoire: formatMoney(calculation.totalInteretMoratoire),
      totalIncidenceCfe: formatMoney(calculation.totalIncidenceCfe),
      totalHt: formatMoney(calculation.totalHt),
      totalTtc: formatMoney(calculation.totalTtc),
      validationStatus: calculation.validationStatus,
    },
  });
  return facture.id;
}

/** Runs a transition to `FACTURATION` again after an outage, times it, and tells of a failure. */
export async function supervised<Result>(
  context: RequestContext,
  reclamationId: string,
  bill: () => Promise<Result>,
): Promise<Result> {
  const { duration, failures } = measuresOf(context.runtime);
  const stopTimer = duration.startTimer();
  try {
    const result = await retry(bill, { retries: 2, firstDelayMs: 100, when: isOutage });
    stopTimer();
    return result;
  } catch (error) {
    if (error instanceof Refusal && !isOutage(error)) {
      if (error.reason === PREREQUISITES_MISSING) failures.inc({ cause: 'prerequisites' });
    } else {
      failures.inc({ cause: 'fault' });
      await alert(context, reclamationId);
    }
    throw error;
  }
}

async function alert({ read, runtime }: RequestContext, reclamationId: string): Promise<void> {
  await read(async (tx) => {
    notify(tx, {
      kind: 'BILLING_FAILED',
      roles: ['FINANCE'],
      subjectId: isId(reclamationId) ? reclamationId : null,
      message: 'Billing a réclamation failed, and nothing of it was kept. It can be tried again.',
    });
    await tx.flush();
  }).catch((error: unknown) => runtime.log.warn({ error }, 'could not store a billing alert'));
}
