import type { Prices } from '../catalogue/prices.js';
import { type Issue, reviseDocuments } from '../invoices/documents.js';
import type { Account } from './account.js';
import { accrue, voidIfCancelled } from './accrue.js';
import { awaitPharmacy, reopenIfUndischarged } from './handshake.js';

/**
 * Brings a stay's charges and documents into line with what is known of it, and gives the
 * documents that are now to be issued. It is pure, and running it again changes nothing.
 */
export function reconcile(account: Account, prices: Prices, { issueNow = false } = {}): Issue[] {
  const { settings } = prices;
  const wasCancelled = voidIfCancelled(account);
  const wasReopened = reopenIfUndischarged(account);

  const { status } = account.stay.snapshot;
  if (!settings.enabled && status === 'DISCHARGED' && !account.stay.settlement) {
    account.update({ closedUnbilled: true, issueDeadline: null });
  }
  if (settings.enabled && status !== 'CANCELLED' && !account.stay.closedUnbilled) {
    accrue(account, prices);
    awaitPharmacy(account, settings);
  }

  if (!account.stay.terms) return [];
  account.update({ behind: !settings.enabled });
  return reviseDocuments(account, settings, {
    recall: wasCancelled
      ? 'The admission was cancelled'
      : wasReopened
        ? 'The discharge was cancelled'
        : null,
    issue: issueNow || account.stay.settlement?.automatic === true,
  });
}
