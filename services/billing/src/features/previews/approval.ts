import { Refusal } from '@wardledger/platform/errors';
import { rehearse, type RequestContext } from '@wardledger/platform/graph';
import type { Cents } from '@wardledger/platform/money';
import type { BillEffect, BillStanding } from '../../rules/bill-effect.js';
import { lockForPolicies } from '../../store/policies.js';
import type { Invoice } from '../../tables/invoices.js';
import type { Policy } from '../../tables/payers.js';
import { approvePolicy } from '../coverage/policies.js';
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
  return unlessAnswered(async () => {
    const approved = await tried(approveConcessions);
    const rejected = await tried((tx) => rejectConcessions(tx, id, ''));
    // Each against its own start, since a dose may be billed between the two.
    const loweredPrices = rejected.after.total - rejected.before.total;
    return {
      takenOff: loweredPrices + approved.before.total - approved.after.total,
      loweredPrices,
      discount: approved.result.discount,
      total: approved.result.total,
      ifApproved: approved.after,
      ifRejected: rejected.after,
    };
  });
}

export async function effectOfPolicy(
  { id, patientId, request }: Policy,
  context: RequestContext,
): Promise<BillEffect | null> {
  if (!request) return null;
  return unlessAnswered(() =>
    rehearse(context, async (tx) => {
      const accountIds = await lockForPolicies(tx, [patientId]);
      return tryOn(tx, { patientId, accountIds }, () => approvePolicy(tx, id));
    }),
  );
}

/** Null if somebody has answered since the request was read. */
async function unlessAnswered<Result>(trial: () => Promise<Result>): Promise<Result | null> {
  try {
    return await trial();
  } catch (error) {
    if (error instanceof Refusal && ['NOTHING_TO_APPROVE', 'NOT_A_DRAFT'].includes(error.reason))
      return null;
    throw error;
  }
}
