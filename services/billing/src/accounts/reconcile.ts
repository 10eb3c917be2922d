import { difference } from '../charges/difference.js';
import {
  type Claimed,
  claimOfEntry,
  claimOfPackage,
  complete,
  type Due,
  lessReturns,
} from '../charges/due.js';
import { isByPerson } from '../charges/entities.js';
import { type Issue, type Recall, reviseDocuments } from '../invoices/documents.js';
import type { Invoice } from '../invoices/entities.js';
import { liveLines, unbilled } from '../invoices/drafts.js';
import { chargesToCoverAgain, endWaivedPackages } from '../packages/upkeep.js';
import { Pricer } from '../pricing/pricer.js';
import type { Prices } from '../pricing/prices.js';
import { claimsSoFar, noteFreeProcedure, noteUnpriced, voidIfCancelled } from '../stays/accrue.js';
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
  const recall = reconcileCharges(account, prices, wishes.reprice);
  if (!account.stay.terms) return [];
  account.update({ behind: !prices.settings.enabled });
  return reviseDocuments(account, {
    recall,
    issue: (draft) => account.stay.settlement?.automatic === true || wishes.issue(draft),
  });
}

/** The first half, for a stay. Says why its issued invoices are to be taken back, if they are. */
export function reconcileCharges(
  account: StayAccount,
  prices: Prices,
  reprice = false,
): Recall | null {
  const { enabled } = prices.settings;
  const wasCancelled = voidIfCancelled(account);
  const wasReopened = reopenIfUndischarged(account);

  const { status } = account.stay.snapshot;
  if (!enabled && status === 'DISCHARGED' && !account.stay.settlement)
    account.update({ closedUnbilled: true, issueDeadline: null });
  if (enabled && status !== 'CANCELLED' && !account.stay.closedUnbilled) {
    const { freeSources } = account.head;
    noteUnpriced(account, accrue(account, prices, claimsSoFar(account), reprice));
    noteFreeProcedure(account, freeSources);
    awaitPharmacy(account);
  }

  return wasCancelled ? 'ADMISSION_CANCELLED' : wasReopened ? 'DISCHARGE_CANCELLED' : null;
}

/**
 * Posts the difference between the charges that an account should have and those it has, and gives
 * what has no price. Admission, transfer, dose, correction and the nightly job are all this step.
 */
function accrue(account: Account, prices: Prices, ownClaims: Claimed[], reprice: boolean): Due[] {
  endWaivedPackages(account);
  const { head, entries, timeZone, department } = account;
  const due = [
    ...[...head.packages.map(claimOfPackage), ...ownClaims].map((claim) =>
      complete(claim, prices, department),
    ),
    // Care may be heard of long after a transfer, and belongs where it was given.
    ...lessReturns(entries).map((entry) =>
      complete(
        claimOfEntry(entry, timeZone),
        prices,
        account instanceof StayAccount && !isByPerson(entry)
          ? account.departmentAt(entry.occurredAt)
          : department,
      ),
    ),
  ];

  const unpriced = postDifference(
    account,
    prices,
    due,
    new Set(reprice ? unbilled(account).map(({ charge }) => charge.id) : []),
  );
  const toCoverAgain = chargesToCoverAgain(account);
  return toCoverAgain.size > 0 ? postDifference(account, prices, due, toCoverAgain) : unpriced;
}

function postDifference(
  account: Account,
  prices: Prices,
  due: readonly Due[],
  reprice: ReadonlySet<string>,
): Due[] {
  const { reverse, post, unpriced, freeSources } = difference(due, account.charges, {
    pricer: new Pricer(prices, account.payer),
    freeSources: account.head.freeSources,
    issued: new Set(liveLines(account).map(({ line }) => line.chargeId)),
    reprice,
  });
  for (const { holding, quantity } of reverse) {
    const { id, sourceReference } = holding.charge;
    const isReturned = account.entries.some(({ returnsId }) => returnsId === sourceReference);
    account.reverse(
      holding,
      reprice.has(id)
        ? 'The draft was repriced'
        : isReturned
          ? 'It was returned to stock'
          : 'The record changed',
      { quantity },
    );
  }
  for (const charge of post) account.post(charge);
  account.updateHead({ freeSources });
  return unpriced;
}
