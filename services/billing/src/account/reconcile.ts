import type { Prices } from '../pricing/prices.js';
import type { RecallReason } from '../rules/bill.js';
import type { Invoice } from '../tables/invoices.js';
import { type Account, StayAccount } from './account.js';
import { accrue, accrueAdditions } from './accrue.js';
import { reverseCancelledAdmission } from './cancelled-admission.js';
import { extendDraft, type Issue, reviseDocuments } from './documents.js';
import { awaitLastCharges, reopenIfUndischarged } from './handshake.js';
import { automaticIssue, noteHold, notifyDoubts } from './holds.js';
import { recallAll, recallSinceDischarge } from './recall.js';
import { noteFindings, noteLinesOfCancelledStay, reportedCharges } from './reported-charges.js';
import { updateShares } from './shares.js';
import { expectedCharges, noteFreeProcedure, noteUnpriced } from './stay-days.js';

/** What a caller wants done beyond bringing the account up to date. */
export interface ReconcileOptions {
  /**
   * The ids of the charges to price afresh, or `true` for those that are still on the draft. A
   * charge whose price comes out the same stays.
   */
  reprice?: boolean | ReadonlySet<string>;
  /** Picks the drafts to issue now, whether or not their time has come. */
  issue?: (draft: Invoice) => boolean;
  /** The change is to who pays, and cannot touch a charge or a document. */
  onlyShares?: boolean;
}

/**
 * Brings an account's charges and documents into line with what is known of it, and gives the
 * documents that are now to be issued. It changes the account and collects writes and events;
 * the decisions are in `rules/`. Running it again changes nothing.
 */
export function reconcile(
  account: Account,
  prices: Prices,
  { reprice = false, issue = () => false, onlyShares = false }: ReconcileOptions,
): Issue[] {
  if (onlyShares) {
    updateShares(account);
    return [];
  }
  if (account instanceof StayAccount) {
    return account.isPartial
      ? extendStay(account, prices)
      : reconcileStay(account, prices, { reprice, issue });
  }
  if (prices.settings.enabled) accrue(account, prices, [], reprice);
  return reviseDocuments(account, issue);
}

/** Adds to a running bill, so nothing is issued. */
function extendStay(account: StayAccount, prices: Prices): [] {
  const reported = reportedCharges(account, prices, () => expectedCharges(account, prices), false);
  noteFindings(account, reported, accrueAdditions(account, prices, reported.expected));
  extendDraft(account);
  return [];
}

function reconcileStay(
  account: StayAccount,
  prices: Prices,
  options: Required<Omit<ReconcileOptions, 'onlyShares'>>,
): Issue[] {
  const cancelled = reconcileCharges(account, prices, options.reprice);
  if (!account.stay.terms) return [];
  account.update({ behind: !prices.settings.enabled });
  if (cancelled === 'ADMISSION_CANCELLED') recallAll(account, cancelled);
  if (cancelled === 'DISCHARGE_CANCELLED') recallSinceDischarge(account);
  notifyDoubts(account);

  const isAutomatic = automaticIssue(account);
  const issues = reviseDocuments(account, (draft) => isAutomatic(draft) || options.issue(draft));
  noteHold(account);
  return issues;
}

/** Brings a stay's charges up to date. Says why its issued invoices are to be taken back, if they are. */
export function reconcileCharges(
  account: StayAccount,
  prices: Prices,
  reprice: Required<ReconcileOptions>['reprice'] = false,
): RecallReason | null {
  const { enabled } = prices.settings;
  const wasCancelled = reverseCancelledAdmission(account);
  const wasReopened = reopenIfUndischarged(account);

  const { status } = account.stay.snapshot;
  if (!enabled && status === 'DISCHARGED' && !account.stay.settlement)
    account.update({ closedUnbilled: true, issueDeadline: null });
  if (status === 'CANCELLED') noteLinesOfCancelledStay(account);
  if (enabled && status !== 'CANCELLED' && !account.stay.closedUnbilled) {
    const { freeSources } = account.row;
    const expected = expectedCharges(account, prices);
    const reported = reportedCharges(account, prices, () => expected, reprice);
    const unpriced = accrue(account, prices, [...expected, ...reported.expected], reprice);
    noteUnpriced(
      account,
      unpriced.filter(({ sourceKind }) => sourceKind !== 'REPORTED'),
    );
    noteFindings(account, reported, unpriced);
    noteFreeProcedure(account, freeSources);
    awaitLastCharges(account);
  }

  return wasCancelled ? 'ADMISSION_CANCELLED' : wasReopened ? 'DISCHARGE_CANCELLED' : null;
}
