// Locks are always taken in this order: the tenant, accounts, patients, and last a number series.
import type { Transaction } from '@wardledger/platform/database';
import { poll } from '@wardledger/platform/lifecycle';

/**
 * Every writer shares this, so that none works from prices or owners that are being changed. A
 * change that may reach any account, such as a setting or a merge, takes it whole.
 */
export function lockTenant(tx: Transaction, mode: 'exclusive' | 'shared'): Promise<void> {
  return tx.lock(['tenant'], mode);
}

/** Takes the whole tenant if a moment comes when nobody writes, and says whether one came. */
export async function lockTenantWhenIdle(tx: Transaction): Promise<boolean> {
  return (await poll(() => tx.tryLock('tenant'), { timeoutMs: 2000, everyMs: 20 })) === true;
}

/** One writer for an account: its events come on several topics, beside jobs and mutations. */
export async function lockAccounts(tx: Transaction, ids: readonly string[]): Promise<void> {
  await lockTenant(tx, 'shared');
  await tx.lock(ids.map((id) => `account/${id}`));
}

/** Guards a patient's payments and invoices, since money moves between their accounts. */
export function lockPatients(tx: Transaction, ids: readonly string[]): Promise<void> {
  return tx.lock(ids.map((id) => `patient/${id}`));
}

/** The lock on billing's copy of one patient. */
export const copyLock = (id: string): string => `copy/${id}`;
