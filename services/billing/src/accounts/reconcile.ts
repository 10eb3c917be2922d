import { difference } from '../charges/difference.js';
import { type Claimed, claimOfEntry, claimOfPackage, complete, type Due } from '../charges/due.js';
import { type Issue, reviseDocuments } from '../invoices/documents.js';
import type { Invoice } from '../invoices/entities.js';
import { unbilled } from '../invoices/drafts.js';
import { Pricer } from '../pricing/pricer.js';
import type { Prices } from '../pricing/prices.js';
import { claimsSoFar, noteUnpriced, voidIfCancelled } from '../stays/accrue.js';
import { awaitPharmacy, reopenIfUndischarged } from '../stays/handshake.js';
import { type Account, StayAccount } from './account.js';

/** What a caller wants done beyond bringing the account up to date. */
export interface Wishes {
  /** Price the charges that are still on the draft afresh. */
  reprice?: boolean;
  /** Picks the drafts to issue now, whether or not their time has come. */
  issue?: (draft: Invoice) => boolean;
}

/**
 * Brings an account's charges and documents into line with what is known of it, and gives the
 * documents that are now to be issued. It is pure, and running it again changes nothing.
 */
export function reconcile(
  account: Account,
  prices: Prices,
  { reprice = false, issue = () => false }: Wishes,
): Issue[] {
  if (account instanceof StayAccount) return reconcileStay(account, prices, { reprice, issue });
  if (prices.settings.enabled) accrue(account, prices, [], reprice);
  return reviseDocuments(account, { recall: null, issue });
}

function reconcileStay(account: StayAccount, prices: Prices, wishes: Required<Wishes>): Issue[] {
  const { enabled } = prices.settings;
  const wasCancelled = voidIfCancelled(account);
  const wasReopened = reopenIfUndischarged(account);

  const { status } = account.stay.snapshot;
  if (!enabled && status === 'DISCHARGED' && !account.stay.settlement)
    account.update({ closedUnbilled: true, issueDeadline: null });
  if (enabled && status !== 'CANCELLED' && !account.stay.closedUnbilled) {
    noteUnpriced(account, accrue(account, prices, claimsSoFar(account), wishes.reprice));
    awaitPharmacy(account);
  }

  if (!account.stay.terms) return [];
  account.update({ behind: !enabled });
  return reviseDocuments(account, {
    recall: wasCancelled ? 'ADMISSION_CANCELLED' : wasReopened ? 'DISCHARGE_CANCELLED' : null,
    issue: (draft) => account.stay.settlement?.automatic === true || wishes.issue(draft),
  });
}

/**
 * Posts the difference between the charges that an account should have and those it has, and gives
 * what has no price. Admission, transfer, dose, correction and the nightly job are all this step.
 */
function accrue(account: Account, prices: Prices, ownClaims: Claimed[], reprice: boolean): Due[] {
  const { head, entries, timeZone, department } = account;
  const claims = [
    ...head.packages.map(claimOfPackage),
    ...ownClaims,
    ...entries.map((entry) => claimOfEntry(entry, timeZone)),
  ];
  const { reverse, post, unpriced, freeSources } = difference(
    claims.map((claim) => complete(claim, prices, department)),
    account.charges,
    {
      pricer: new Pricer(prices, account.payer),
      freeSources: head.freeSources,
      reprice: new Set(reprice ? unbilled(account).map(({ charge }) => charge.id) : []),
    },
  );

  const reason = reprice ? 'The draft was repriced' : 'The record changed';
  for (const { holding, quantity } of reverse) account.reverse(holding, reason, { quantity });
  for (const charge of post) account.post(charge);
  account.updateHead({ freeSources });
  return unpriced;
}
