import { Refusal } from '@wardledger/platform/errors';
import { rehearse, type RequestContext } from '@wardledger/platform/graph';
import type { Cents } from '@wardledger/platform/money';
import type { BillEffect, BillStanding } from '../../rules/bill-effect.js';
import type { Invoice } from '../../tables/invoices.js';
import { approveConcessions, rejectConcessions } from '../invoices/discounts.js';
import { tryOn } from './trial.js';

export interface PendingApproval {
  takenOff: Cents;
  loweredPrices: Cents;
  discount: Cents;
  total: Cents;
  ifApproved: BillStanding;
  ifRejected: BillStanding;
}

/**
 * Both answers are tried. A lowered price is on the draft already, so only a rejection shows what
 * it takes off.
 */
export async function pendingApproval(
  invoice: Invoice,
  context: RequestContext,
): Promise<PendingApproval | null> {
  if (!invoice.awaitingApproval) return null;
  const { id, patientId, accountId } = invoice;
  const subject = { patientId, accountIds: [accountId] };
  const tried = (answer: typeof approveConcessions): Promise<BillEffect & { result: Invoice }> =>
    rehearse(context, (tx) => tryOn(tx, subject, () => answer(tx, id)));
  try {
    const approved = await tried(approveConcessions);
    const rejected = await tried((tx) => rejectConcessions(tx, id, ''));
    return {
      takenOff: rejected.after.total - approved.after.total,
      loweredPrices: rejected.after.total - rejected.before.total,
      discount: approved.result.discount,
      total: approved.result.total,
      ifApproved: approved.after,
      ifRejected: rejected.after,
    };
  } catch (error) {
    // Somebody has answered since the invoice was read.
    if (error instanceof Refusal && ['NOTHING_TO_APPROVE', 'NOT_A_DRAFT'].includes(error.reason))
      return null;
    throw error;
  }
}
