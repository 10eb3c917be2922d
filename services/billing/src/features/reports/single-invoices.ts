// The check that each account's documents add up to what one invoice would show.
import { chunks } from '@wardledger/platform/collections';
import type { Transaction } from '@wardledger/platform/database';
import { errorMessage } from '@wardledger/platform/errors';
import type { Runtime } from '@wardledger/platform/runtime';
import type { Discrepancy } from '@wardledger/platform/service';
import type { Account } from '../../account/account.js';
import { takeBaseline } from '../../account/baseline.js';
import { compareWithSingleInvoice, type Finding } from '../../rules/comparison.js';
import { loadAccounts } from '../../store/load.js';
import { lockAccounts } from '../../store/locks.js';
import { BATCH_SIZE } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';

const CHECK = 'single-invoice';
const MAX_LISTED = 1000;

/** Of the accounts that have had a document issued since `from`, or ever. Each batch is read under its locks. */
export async function singleInvoiceDiscrepancies(
  { database }: Runtime,
  tenant: string,
  from?: Date,
): Promise<Discrepancy[]> {
  const issued = await database.inTenant(tenant, (tx) =>
    tx.sql<{ id: string }>(
      `SELECT DISTINCT account_id AS id FROM invoices WHERE issued_at >= coalesce($1::timestamptz, '-infinity') ORDER BY 1`,
      [from ?? null],
    ),
  );
  const found: Discrepancy[] = [];
  for (const ids of chunks(
    issued.map(({ id }) => id),
    BATCH_SIZE,
  ))
    found.push(...(await database.inTenant(tenant, (tx) => compareBatch(tx, ids))));
  return [false, true].flatMap((isNote) =>
    found.filter((it) => Boolean(it.isNote) === isNote).slice(0, MAX_LISTED),
  );
}

async function compareBatch(tx: Transaction, ids: readonly string[]): Promise<Discrepancy[]> {
  await lockAccounts(tx, ids);
  const accounts = await loadAccounts(tx, await loadSettings(tx), ids, { writes: tx.unsaved() });
  return accounts.flatMap((account) => {
    const finding = compareAccount(account);
    return finding ? { check: CHECK, subject: account.row.id, ...finding } : [];
  });
}

/** Records so damaged that no invoice can be worked out from them are a finding, and stop no other check. */
function compareAccount(account: Account): Finding | undefined {
  const isUpgraded = account.row.terms !== null;
  try {
    takeBaseline(account);
    return compareWithSingleInvoice(account.bill, isUpgraded);
  } catch (error) {
    return {
      message: `One invoice cannot be worked out from its records. ${errorMessage(error)}`,
      isNote: false,
    };
  }
}
