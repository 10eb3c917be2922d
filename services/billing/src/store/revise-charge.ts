import type { Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { Account } from '../account/account.js';
import type { ReconcileOptions } from '../account/reconcile.js';
import { required } from '../rules/records.js';
import { type Charge, Charges } from '../tables/charges.js';
import { reviseAccounts } from './revise.js';

/** Revises the account that a charge is on. */
export async function reviseCharge(
  tx: Transaction,
  id: string,
  change: (account: Account, charge: Charge) => ReconcileOptions | void,
): Promise<Account> {
  const charge = await tx.get(Charges, id);
  if (!charge) throw notFound('charge', 'chargeId');
  return required((await reviseAccounts(tx, [charge.accountId], (it) => change(it, charge)))[0]);
}
