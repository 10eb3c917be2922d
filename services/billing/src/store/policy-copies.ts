import { groupBy, indexBy } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import type { Account } from '../account/account.js';
import { awaitsPolicy, copiesOf } from '../rules/policies.js';
import type { AccountRow } from '../tables/accounts.js';
import { type AccountPolicy, Payers, Policies, StatedPolicies } from '../tables/payers.js';

/** What each of these accounts would copy now, by its id. Patients with no policy cost one read. */
export async function policyCopiesFor(
  tx: Transaction,
  accounts: readonly Pick<AccountRow, 'id' | 'patientId'>[],
): Promise<Map<string, AccountPolicy[]>> {
  const policies = await tx.findBy(
    Policies,
    'patientId',
    accounts.map(({ patientId }) => patientId),
  );
  const byPatient = groupBy(policies, ({ patientId }) => patientId);
  const insured = accounts.filter(({ patientId }) => byPatient.has(patientId));
  const [payers, stated] = await Promise.all([
    tx
      .findBy(
        Payers,
        'id',
        policies.map(({ payerId }) => payerId),
      )
      .then((rows) => indexBy(rows, ({ id }) => id)),
    tx
      .findBy(
        StatedPolicies,
        'id',
        insured.map(({ id }) => id),
      )
      .then((rows) => indexBy(rows, ({ id }) => id)),
  ]);
  return new Map(
    accounts.map(({ id, patientId }) => [
      id,
      copiesOf(byPatient.get(patientId) ?? [], payers, stated.get(id)),
    ]),
  );
}

/** For the accounts that have yet to copy their patients' policies, as when they have just opened. */
export async function copyPolicies(tx: Transaction, accounts: readonly Account[]): Promise<void> {
  const wanting = accounts.filter(({ terms }) => terms.policies === null);
  const copies = await policyCopiesFor(
    tx,
    wanting.map(({ row }) => row),
  );
  for (const account of wanting)
    account.updateTerms({ policies: copies.get(account.row.id) ?? [] });
}

/** Without `approveDeskTerms` it reads nothing. */
export async function noteWaitingPolicies(
  tx: Transaction,
  accounts: readonly Account[],
): Promise<void> {
  const guarded = accounts.filter((it) => it.settings.approveDeskTerms && !it.isPartial);
  if (guarded.length === 0) return;
  const patientIds = guarded.map(({ row }) => row.patientId);
  const policies = await tx.findBy(Policies, 'patientId', patientIds);
  const byPatient = groupBy(policies, ({ patientId }) => patientId);
  for (const it of guarded)
    it.awaitsPolicy = awaitsPolicy(it.invoices, byPatient.get(it.row.patientId) ?? []);
}
