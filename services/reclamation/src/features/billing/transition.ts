import { isId, type Transaction } from '@wardledger/platform/database';
import { conflict, isOutage, Refusal } from '@wardledger/platform/errors';
import type { RequestContext } from '@wardledger/platform/graph';
import { retry } from '@wardledger/platform/lifecycle';
import { formatMoney } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import type { ReclamationStatus } from '@wardledger/schema/events';
import { requireAllowedTransition } from '../../rules/reclamation-status.js';
import { type BillingContext, loadBillingContext } from '../../store/billing-context.js';
import { issueFacture } from '../../store/factures.js';
import {
  calculateAndAuditFee,
  type Fee,
  PREREQUISITES_MISSING,
  standingFactures,
  standingFee,
} from '../../store/fee.js';
import { issueCommissions } from '../../store/issue-commissions.js';
import { lockReclamation } from '../../store/locks.js';
import { metricsOf } from '../../store/metrics.js';
import { recordStatus } from '../../store/reclamations.js';
import type { Reclamation } from '../../tables/reclamations.js';

export async function transitionReclamation(
  tx: Transaction,
  { id, to, motif }: { id: string; to: ReclamationStatus; motif: string | null },
  context: RequestContext,
): Promise<Reclamation> {
  const reclamation = await lockReclamation(tx, id);
  const from = reclamation.status;
  // A repeat changes nothing, so a caller who lost the answer can safely ask again.
  if (to === 'FACTURATION' && from === to) return reclamation;
  requireAllowedTransition(reclamation, to, 'WORKFLOW');
  if (to !== 'FACTURATION' && to !== 'ANNULEE')
    return recordStatus(tx, { ...reclamation, status: to }, { from, motif });

  const billing = await loadBillingContext(tx, context);
  if (to === 'ANNULEE') {
    const [standing] = await standingFactures(billing, reclamation);
    if (standing) throw conflict('FACTURE_STANDS', `Cancel its facture ${standing.numero} first.`);
    return recordStatus(tx, { ...reclamation, status: to }, { from, motif });
  }

  const standing = await standingFee(billing, reclamation);
  const isAutomatic = billing.settings.automaticBilling && !standing;
  tx.audit('billing-triggered', id, { isAutomatic, standingFacture: standing?.numero });
  const fee = await calculateAndAuditFee(billing, reclamation);
  if (!isAutomatic) notifyIfUnapproved(billing, fee);
  const factureId = isAutomatic ? await billAutomatically(billing, fee) : null;
  return recordStatus(tx, { ...fee.reclamation, status: to }, { from, motif, factureId });
}

/** With no calculated facture, nothing else would tell finance. */
function notifyIfUnapproved({ tx }: BillingContext, { reclamation }: Fee): void {
  if (reclamation.changesSinceApproval.length === 0) return;
  notify(tx, {
    kind: 'RECLAMATION_CHANGED',
    parameters: { detail: reclamation.changesSinceApproval.join(' ') },
    roles: ['FINANCE'],
    subjectId: reclamation.id,
    message: `A réclamation that is billed by hand needs a review. ${reclamation.changesSinceApproval.join(' ')}`,
  });
}

async function billAutomatically(billing: BillingContext, fee: Fee): Promise<string> {
  const facture = await issueFacture(billing, { ...fee.facture, isAutomaticallyGenerated: true });
  const commissions = await issueCommissions(billing, facture, fee.commissions);
  const { calculation } = fee.facture;
  billing.tx.emit('wardledger.status-change.billing-triggered', fee.reclamation.id, {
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

/**
 * Times a transition to `FACTURATION`, retries it after an outage, and notifies finance of a fault.
 */
export async function retryAndReport<Result>(
  context: RequestContext,
  reclamationId: string,
  bill: () => Promise<Result>,
): Promise<Result> {
  const { duration, failures } = metricsOf(context.runtime);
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
      await notifyBillingFailed(context, reclamationId);
    }
    throw error;
  }
}

async function notifyBillingFailed(
  { read, runtime }: RequestContext,
  reclamationId: string,
): Promise<void> {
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
