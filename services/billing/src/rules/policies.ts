// Which of a patient's policies an account copies.
import type { Invoice } from '../tables/invoices.js';
import type { AccountPolicy, Payer, Policy, StayPolicies } from '../tables/payers.js';
import { isSameText } from './payment.js';
import { required } from './records.js';

/**
 * In order of priority. For a stay that has had IN1 segments, those that the latest named, and any
 * that a person has saved since.
 */
export function copiesOf(
  policies: readonly Policy[],
  payers: ReadonlyMap<string, Payer>,
  stated?: StayPolicies,
): AccountPolicy[] {
  const holds = ({ payerId, isFromFeed, changedAt }: Policy): boolean =>
    !stated || stated.payerIds.includes(payerId) || (!isFromFeed && changedAt >= stated.receivedAt);
  return policies
    .filter((policy) => policy.isInForce && holds(policy))
    .map(({ id, payerId, memberId, priority, from, until, authorisation, insured, terms }) => {
      const payer = required(payers.get(payerId));
      return {
        policyId: id,
        payerId,
        memberId,
        priority,
        from,
        until,
        authorisation,
        insured,
        terms: terms ?? payer.terms,
        tariffId: payer.tariffId,
      };
    })
    .sort((left, right) => left.priority - right.priority);
}

/** Whether approving a request would change the bill that has these documents. It never reaches one that is issued. */
export function awaitsPolicy(
  documents: readonly Pick<Invoice, 'status'>[],
  policies: readonly Pick<Policy, 'request'>[],
): boolean {
  return (
    policies.some(({ request }) => request !== null) &&
    !documents.some(({ status }) => ['FINALIZED', 'PARTIALLY_PAID', 'PAID'].includes(status))
  );
}

/** IN1-3 is a payer's code, else its electronic id. */
export function payerStatedAs(text: string, payers: readonly Payer[]): Payer | undefined {
  return (
    payers.find((it) => isSameText(text, it.code)) ??
    payers.find((it) => isSameText(text, it.electronicId))
  );
}
