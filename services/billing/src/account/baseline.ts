import { baselineOf } from '../rules/baseline.js';
import type { Account } from './account.js';

/** Call it before the first change to an account that release 0.1.0 wrote. It alters no document. */
export function takeBaseline(account: Account): void {
  if (account.row.terms === null) account.updateRow(baselineOf(account.bill));
}
