import { baselineOf } from '../rules/baseline.js';
import type { Account } from './account.js';

/** Call it before the first change to an account that release 0.1.0 wrote. It alters no document. */
export function takeBaseline(account: Account): void {
  if (account.row.terms === null) account.updateRow(baselineOf(account.bill));
}

/** Once a person sets the account's cover again, it divides the invoices of release 0.1.0 like any other. */
export function releaseBaselineShares(account: Account): void {
  account.updateRow({
    baseline: account.row.baseline.map((it) => ({ ...it, insurerShareLimit: null })),
  });
}
