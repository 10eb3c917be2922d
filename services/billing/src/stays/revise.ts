// Every write to a bill comes through here: lock, load, change, reconcile, issue.
import { chunks } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { StaySnapshot } from '@wardledger/schema/events';
import { loadPrices, type Prices } from '../catalogue/prices.js';
import { issueAll } from '../invoices/issue.js';
import { type Account, loadAccounts } from './account.js';
import { reconcile } from './reconcile.js';

export const BATCH_SIZE = 200;

const PRICES_LOCK = 'prices';

/** What one caller has to add to an account before it is reconciled. */
export type Change = (account: Account, prices: Prices) => { issueNow: true } | void;

/**
 * One writer for a stay: its events come on several topics and to several processes, beside jobs
 * and mutations. All of them also share the prices, so that none works from prices being changed.
 */
export async function lockStays(tx: Transaction, ids: readonly string[]): Promise<void> {
  await tx.lock([PRICES_LOCK], 'shared');
  await tx.lock(ids.map((id) => `stay/${id}`));
}

/** Keeps every other writer in the tenant out, for a change that may affect any of its stays. */
export function lockPrices(tx: Transaction): Promise<void> {
  return tx.lock([PRICES_LOCK]);
}

/** The caller holds the locks. Stays that billing does not know are passed over. */
export async function reviseLocked(
  tx: Transaction,
  ids: readonly string[],
  change?: Change,
  news?: ReadonlyMap<string, StaySnapshot>,
): Promise<Account[]> {
  const accounts = await loadAccounts(tx, ids, news);
  const namedCodes = accounts.flatMap(({ stay, care }) => {
    const { movements } = news?.get(stay.id) ?? stay.snapshot;
    const beds = [...movements, ...stay.snapshot.movements].map(({ location }) => location);
    return [...care, ...beds].flatMap((it) => it?.chargeCode ?? []);
  });
  const prices = await loadPrices(tx, namedCodes);

  const issues = accounts.flatMap((account) =>
    reconcile(account, prices, change?.(account, prices) ?? {}),
  );
  await issueAll(tx, issues, prices.settings.timeZone);
  return accounts;
}

export async function reviseStays(
  tx: Transaction,
  ids: readonly string[],
  change: Change,
): Promise<Account[]> {
  await lockStays(tx, ids);
  return reviseLocked(tx, ids, change);
}

export async function reviseStay(tx: Transaction, id: string, change: Change): Promise<Account> {
  const [account] = await reviseStays(tx, [id], change);
  if (!account) throw notFound('admission', 'admissionId');
  return account;
}

/** Revises the stays that match a condition. The caller holds `lockPrices`. */
export async function reviseWhere(
  tx: Transaction,
  condition: string,
  parameters: unknown[] = [],
): Promise<void> {
  const stays = await tx.sql<{ id: string }>(
    `SELECT id FROM stays WHERE ${condition} ORDER BY id`,
    parameters,
  );
  for (const batch of chunks(stays, BATCH_SIZE))
    await reviseLocked(
      tx,
      batch.map(({ id }) => id),
    );
}
