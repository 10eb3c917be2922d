// Keeping payers, and bringing issued bills up to their patients' policies.
import { groupBy } from '@wardledger/platform/collections';
import { type Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { isDeepStrictEqual } from 'node:util';
import { isStanding } from '../../rules/invoice.js';
import { requireOn } from '../../rules/toggles.js';
import { lockAccounts, lockTenant } from '../../store/locks.js';
import { findPayer, newPayer } from '../../store/payers.js';
import { applyPolicies, applyPoliciesOf, matchStatedPolicies } from '../../store/policies.js';
import { policyCopiesFor } from '../../store/policy-copies.js';
import { loadSettings } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { type Payer, Payers, Policies } from '../../tables/payers.js';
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
