// Keeping a patient's policies. One moves a bill onto an insurer and brings that insurer's tariff, so
// with `approveDeskTerms` it waits for a manager, as cover and tariffs on a bill do.
import { newId, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { notify } from '@wardledger/platform/notifications';
import { type Authority, mayDecideTerms } from '../../rules/authority.js';
import { lockTenant } from '../../store/locks.js';
import { survivorOf } from '../../store/merge.js';
import { requirePayer } from '../../store/payers.js';
import { applyPolicies, lockForPolicies } from '../../store/policies.js';
import { reviseLocked } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';
import { type Patient, Patients } from '../../tables/patients.js';
import { Policies, type Policy, type PolicyDetails } from '../../tables/payers.js';

type Parties = Pick<Policy, 'id' | 'patientId' | 'payerId'>;

function audit(tx: Transaction, what: string, parties: Parties, details: PolicyDetails): void {
  const { priority, from, until, terms } = details;
  const { id, patientId, payerId } = parties;
  tx.audit(what, id, { patientId, payerId, priority, from, until, terms });
}

function inForce(tx: Transaction, parties: Parties, details: PolicyDetails): Policy {
  const { id, patientId, payerId } = parties;
  const state = { request: null, isInForce: true, isFromFeed: false, changedAt: tx.now };
  return { ...details, id, patientId, payerId, ...state };
}

/** A bill that a request held may now be issued, even if its cover is as it was. */
async function updateBills(tx: Transaction, ids: string[], before?: Policy): Promise<void> {
  await applyPolicies(tx, ids);
  if (before?.request) await reviseLocked(tx, ids, {});
}

/** Creates or replaces this patient's policy with this payer. */
export async function savePolicy(
  tx: Transaction,
  {
    payerCode,
    patientId: namedId,
    ...details
  }: PolicyDetails & { patientId: string; payerCode: string },
  authority: Authority,
): Promise<Policy> {
  await lockTenant(tx, 'shared');
  const { id: payerId } = await requirePayer(tx, payerCode);
  const patientId = await survivorOf(tx, namedId);
  const accountIds = await lockForPolicies(tx, [patientId]);
  const [before] = await tx.find(Policies, { patientId, payerId });
  const parties = { id: before?.id ?? newId(), patientId, payerId };

  if (mayDecideTerms(await loadSettings(tx), authority)) {
    const policy = tx.save(Policies, inForce(tx, parties, details));
    audit(tx, 'policy-saved', parties, details);
    await updateBills(tx, accountIds, before);
    return policy;
  }

  audit(tx, 'policy-requested', parties, details);
  if (!before?.request) {
    notify(tx, {
      kind: 'POLICY_APPROVAL_NEEDED',
      roles: ['BILLING_MANAGER'],
      subjectId: patientId,
      message: "The desk has entered a patient's policy. It has no effect until it is approved.",
    });
  }
  // An IN1 may put the row in force, so the desk's terms are kept only in the request.
  const held = before?.isInForce
    ? before
    : { ...inForce(tx, parties, details), terms: null, isInForce: false };
  return tx.save(Policies, {
    ...held,
    request: { ...details, id: newId(), requestedByName: tx.cause.actor.name },
  });
}

/** Does the work under the patient's lock, and then brings their unissued bills up to date. */
async function changePolicy(
  tx: Transaction,
  id: string,
  change: (policy: Policy) => unknown,
): Promise<Patient> {
  const find = async (): Promise<Policy> => {
    const policy = await tx.get(Policies, id);
    if (!policy) throw notFound('policy', 'id');
    return policy;
  };
  await lockTenant(tx, 'shared');
  const { patientId } = await find();
  const accountIds = await lockForPolicies(tx, [patientId]);
  const before = await find();
  await change(before);
  await updateBills(tx, accountIds, before);
  return tx.linked(Patients, patientId);
}

function requestOf({ request }: Policy): NonNullable<Policy['request']> {
  if (request) return request;
  throw conflict('NOTHING_TO_APPROVE', 'Nothing of this policy is waiting for approval.', 'id');
}

const erase = (tx: Transaction, id: string): Promise<unknown> =>
  tx.sql('DELETE FROM policies WHERE id = $1', [id]);

export function approvePolicy(
  tx: Transaction,
  id: string,
  requestId?: string | null,
): Promise<Patient> {
  return changePolicy(tx, id, (policy) => {
    const request = requestOf(policy);
    if (requestId && requestId !== request.id)
      throw conflict('REQUEST_CHANGED', 'It has changed since you looked at it.', 'requestId');
    tx.save(Policies, inForce(tx, policy, request));
    audit(tx, 'policy-approved', policy, request);
  });
}

export function rejectPolicy(tx: Transaction, id: string, reason: string): Promise<Patient> {
  return changePolicy(tx, id, (policy) => {
    const { requestedByName } = requestOf(policy);
    tx.audit('policy-rejected', id, { requestedByName, reason });
    return policy.isInForce ? tx.save(Policies, { ...policy, request: null }) : erase(tx, id);
  });
}

/** For one that was recorded by mistake. One that has ended gets an `until` instead. */
export function removePolicy(tx: Transaction, id: string, reason: string): Promise<Patient> {
  return changePolicy(tx, id, ({ patientId, payerId }) => {
    tx.audit('policy-removed', id, { patientId, payerId, reason });
    return erase(tx, id);
  });
}
