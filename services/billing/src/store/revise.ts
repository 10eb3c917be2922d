// Every write to a bill comes through here: lock, load, change, reconcile, issue.
import { chunks } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import type { StaySnapshot } from '@wardledger/schema/events';
import { type Account, StayAccount } from '../account/account.js';
import { takeBaseline } from '../account/baseline.js';
import { updateKeptDeposits } from '../account/deposits.js';
import { affectedByOthers, reopenCover } from '../account/packages.js';
import { reviewPayerClaims } from '../account/payer-claims.js';
import { reconcile, type ReconcileOptions } from '../account/reconcile.js';
import type { Prices } from '../pricing/prices.js';
import type { Addition } from '../rules/additions.js';
import { requireRunningDraft } from '../rules/invoice.js';
import { type Invoice, Invoices } from '../tables/invoices.js';
import { HAS_UNPRICED_LINES } from '../tables/reported-charges.js';
import type { Additions } from './additions.js';
import { issueAll } from './issue.js';
import { loadAccounts, sharingAccountIds } from './load.js';
import { lockAccounts } from './locks.js';
import { copyPolicies, noteWaitingPolicies } from './policy-copies.js';
import { pricesFor } from './prices.js';
import { loadSettings } from './settings.js';
import { notifyUnpricedCodes } from './unpriced-codes.js';

export const BATCH_SIZE = 200;

/** What one caller has to add to an account before it is reconciled. */
export type Change<Kind = Account> = (account: Kind, prices: Prices) => ReconcileOptions | void;

export interface Revision {
  change?: Change;
  /** Stays that may be new, or newer than billing's copy. */
  news?: ReadonlyMap<string, StaySnapshot>;
  /** Charge codes that the change will need, beyond those that the accounts already name. */
  codes?: readonly string[];
  /** Of the accounts to which the change does nothing else. */
  additions?: Additions;
  /** The caller has the whole tenant, and so needs no more locks. */
  isAlone?: boolean;
}

/** The caller holds the accounts' locks. Those that billing does not know are passed over. */
export async function reviseLocked(
  tx: Transaction,
  ids: readonly string[],
  revision: Revision,
): Promise<Account[]> {
  const { change, news = new Map<string, StaySnapshot>(), codes = [], isAlone = false } = revision;
  const settings = await loadSettings(tx);
  const { additions } = revision;
  const accounts = await loadAccounts(tx, settings, ids, { news, additions, toChange: !isAlone });

  const prices = await pricesFor(tx, settings, accounts, news, codes);
  await reconcileAll(tx, accounts, prices, change);
  return accounts;
}

/**
 * Goes on to the patients' other accounts that share a package with these. That ends, because all of
 * them work out the same shares, and one that already has its share changes nothing.
 */
async function reconcileAll(
  tx: Transaction,
  accounts: readonly Account[],
  prices: Prices,
  change?: Change,
): Promise<void> {
  if (accounts.length === 0) return;
  accounts.forEach(takeBaseline);
  await copyPolicies(tx, accounts);
  await noteWaitingPolicies(tx, accounts);
  await issueAll(
    tx,
    accounts.flatMap((account) => reconcile(account, prices, change?.(account, prices) ?? {})),
    prices,
  );
  accounts.forEach(updateKeptDeposits);
  accounts.forEach(reviewPayerClaims);
  await notifyUnpricedCodes(tx, accounts);
  await reconcileAll(tx, affectedByOthers(accounts), prices);
}

/**
 * Shares a patient's packages out again, when the accounts that they reach have changed: on a sale,
 * a merge or a moved stay. The caller holds the patient's lock, or has the whole tenant.
 */
export async function sharePackages(tx: Transaction, patientId: string): Promise<void> {
  const ids = await sharingAccountIds(tx, [patientId]);
  if (ids.length === 0) return;
  const settings = await loadSettings(tx);
  const accounts = await loadAccounts(tx, settings, ids);
  const prices = await pricesFor(tx, settings, accounts, new Map(), []);
  await reconcileAll(
    tx,
    accounts.filter((account) => reopenCover(account, () => true)),
    prices,
  );
}

export async function reviseAccounts(
  tx: Transaction,
  ids: readonly string[],
  change: Change,
  codes?: string[],
): Promise<Account[]> {
  await lockAccounts(tx, ids);
  return reviseLocked(tx, ids, { change, codes });
}

/** A change that only the account of a stay can take. */
export function ofStays(change: Change<StayAccount>): Change {
  return (account, prices) =>
    account instanceof StayAccount ? change(account, prices) : undefined;
}

export async function reviseStay(
  tx: Transaction,
  id: string,
  change: Change<StayAccount>,
  codes?: string[],
): Promise<StayAccount> {
  const [account] = await reviseAccounts(tx, [id], ofStays(change), codes);
  if (account instanceof StayAccount) return account;
  throw notFound('admission', 'admissionId');
}

/** For a change that only adds an item, if `addition` is given. Undefined if there is no such account. */
export async function addToAccount(
  tx: Transaction,
  id: string,
  addition: Addition | undefined,
  { change, codes }: Revision,
): Promise<Account | undefined> {
  await lockAccounts(tx, [id]);
  const additions = addition && new Map([[id, [addition]]]);
  return (await reviseLocked(tx, [id], { change, codes, additions }))[0];
}

export type InvoiceChange = (
  account: Account,
  invoice: Invoice,
  prices: Prices,
) => ReconcileOptions | void;

/** Revises the account that an invoice is on. */
export async function reviseInvoice(
  tx: Transaction,
  id: string,
  change: InvoiceChange,
  codes?: string[],
): Promise<Account> {
  const accountIds = (await tx.findBy(Invoices, 'id', [id])).map(({ accountId }) => accountId);
  const [account] = await reviseAccounts(
    tx,
    accountIds,
    (it, prices) => change(it, it.invoice(id), prices),
    codes,
  );
  if (!account) throw notFound('invoice', 'invoiceId');
  return account;
}

/** The same for a change that only a draft invoice can take. Gives the invoice as it then is. */
export async function reviseDraft(
  tx: Transaction,
  id: string,
  change: InvoiceChange,
  codes?: string[],
): Promise<Invoice> {
  const ifDraft: InvoiceChange = (account, invoice, prices) => {
    requireRunningDraft(invoice);
    return change(account, invoice, prices);
  };
  return (await reviseInvoice(tx, id, ifDraft, codes)).invoice(id);
}

/** Revises the accounts whose ids a query gives. The caller has the whole tenant. */
export async function reviseAll(tx: Transaction, query: string): Promise<void> {
  for (const batch of chunks(await tx.sql<{ id: string }>(query), BATCH_SIZE)) {
    await reviseLocked(
      tx,
      batch.map(({ id }) => id),
      { isAlone: true },
    );
  }
}

/** After any change to what things cost. */
export function postWhatWasUnpriced(tx: Transaction): Promise<void> {
  return reviseAll(
    tx,
    `SELECT id FROM stays WHERE unpriced_days <> '[]' OR ${HAS_UNPRICED_LINES} ORDER BY id`,
  );
}
