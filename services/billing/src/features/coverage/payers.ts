// Keeping payers and policies.
import { groupBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { isDeepStrictEqual } from 'node:util';
import { isStanding } from '../../rules/invoice.js';
import { requireOn } from '../../rules/toggles.js';
import { lockAccounts, lockTenant } from '../../store/locks.js';
import { survivorOf } from '../../store/merge.js';
import { findPayer, newPayer, requirePayer } from '../../store/payers.js';
import {
  applyPolicies,
  applyPoliciesOf,
  lockForPolicies,
  matchStatedPolicies,
} from '../../store/policies.js';
import { policyCopiesFor } from '../../store/policy-copies.js';
import { loadSettings } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { type Patient, Patients } from '../../tables/patients.js';
import { type Payer, Payers, Policies, type Policy } from '../../tables/payers.js';
import { Tariffs } from '../../tables/tariffs.js';

/** Creates or changes the payer with this code. Its terms and tariff reach the accounts that have no issued invoice. */
export async function savePayer(
  tx: Transaction,
  fields: Pick<Payer, 'code' | 'name'> & Partial<Payer>,
): Promise<Payer> {
  await lockTenant(tx, 'exclusive');
  if (fields.tariffId) {
    requireOn(await loadSettings(tx), 'tariffsEnabled');
    if (!(await tx.get(Tariffs, fields.tariffId))) throw notFound('tariff', 'tariffId');
  }
  const before = await findPayer(tx, fields.code);
  const payer = tx.save(Payers, {
    ...(before ?? newPayer(fields.code, fields.name)),
    ...fields,
    code: before?.code ?? fields.code,
  });
  tx.audit('payer-saved', payer.id, payer);

  await matchStatedPolicies(tx, payer);
  const policies = await tx.findBy(Policies, 'payerId', [payer.id]);
  await applyPoliciesOf(
    tx,
    policies.map(({ patientId }) => patientId),
  );
  return payer;
}

export interface PolicyRequest extends Pick<
  Policy,
  'patientId' | 'memberId' | 'priority' | 'from' | 'until' | 'terms' | 'authorisation' | 'insured'
> {
  payerCode: string;
}

/** Creates or replaces this patient's policy with this payer. */
export async function savePolicy(
  tx: Transaction,
  { payerCode, ...fields }: PolicyRequest,
): Promise<Policy> {
  await lockTenant(tx, 'shared');
  const [{ id: payerId }, patientId] = [
    await requirePayer(tx, payerCode),
    await survivorOf(tx, fields.patientId),
  ];
  const accountIds = await lockForPolicies(tx, [patientId]);
  const [before] = await tx.find(Policies, { patientId, payerId });
  const policy = tx.save(Policies, {
    id: before?.id ?? newId(),
    ...fields,
    patientId,
    payerId,
    isFromFeed: false,
    changedAt: tx.now,
  });
  const { priority, from, until, terms } = policy;
  tx.audit('policy-saved', policy.id, { patientId, payerId, priority, from, until, terms });
  await applyPolicies(tx, accountIds);
  return policy;
}

/** For one that was recorded by mistake. One that has ended gets an `until` instead. */
export async function removePolicy(tx: Transaction, id: string, reason: string): Promise<Patient> {
  await lockTenant(tx, 'shared');
  const policy = await tx.get(Policies, id);
  if (!policy) throw notFound('policy', 'id');
  const { patientId, payerId } = policy;
  const accountIds = await lockForPolicies(tx, [patientId]);
  await tx.sql('DELETE FROM policies WHERE id = $1', [id]);
  tx.audit('policy-removed', id, { patientId, payerId, reason });
  await applyPolicies(tx, accountIds);
  return tx.linked(Patients, patientId);
}

/** Has the account of an issued invoice copy the patient's policies as they now are. */
export async function applyPoliciesTo(tx: Transaction, invoiceId: string): Promise<Invoice> {
  const invoice = await tx.get(Invoices, invoiceId);
  if (!invoice) throw notFound('invoice', 'id');
  await lockAccounts(tx, [invoice.accountId]);
  tx.audit('policies-applied', invoice.accountId, { invoiceId });
  await applyPolicies(tx, [invoice.accountId]);
  return tx.linked(Invoices, invoiceId);
}

/** For each patient, the first standing invoice of each account whose copies differ from their policies. */
export async function invoicesWithOldPolicies(
  tx: Transaction,
  patientIds: readonly string[],
): Promise<Invoice[][]> {
  const rows = await tx.findBy(AccountRows, 'patientId', patientIds);
  const copies = await policyCopiesFor(tx, rows);
  const outdated = rows.filter(
    ({ id, terms }) => !isDeepStrictEqual(terms?.policies ?? [], copies.get(id)),
  );
  const invoices = (
    await tx.findBy(
      Invoices,
      'accountId',
      outdated.map(({ id }) => id),
    )
  ).filter(isStanding);
  const firsts = [...groupBy(invoices, ({ accountId }) => accountId).values()].flatMap((own) =>
    own.slice(0, 1),
  );
  return patientIds.map((id) => firsts.filter(({ patientId }) => patientId === id));
}
