import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { formatMoney } from '@wardledger/platform/money';
import type { Account } from '../../account/account.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import type { Authority } from '../../rules/authority.js';
import { needsManager, reductionOf } from '../../rules/discount-limit.js';
import { draftsFor, onDraft } from '../../rules/drafts.js';
import { headerOf, isCreditNote } from '../../rules/invoice.js';
import { discountable, totalsOf } from '../../rules/lines.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseDraft } from '../../store/revise.js';
import type { DiscountTerms, Invoice } from '../../tables/invoices.js';

/** It replaces any earlier discount, so that small ones cannot be stacked past the limit. Null removes it. */
export function setDiscount(
  tx: Transaction,
  id: string,
  terms: Omit<DiscountTerms, 'requestedByName'> | null,
  { isManager }: Authority,
): Promise<Invoice> {
  return reviseDraft(tx, id, (account, draft) => {
    requireOn(account.settings);
    const items = onDraft(account.bill);
    const whole = discountable(items);
    if ((terms?.amount ?? 0) > whole) {
      throw badInput(
        'DISCOUNT_TOO_LARGE',
        `The discount cannot pass the ${formatMoney(whole)} that is on the bill.`,
        'amount',
      );
    }
    const { name } = tx.cause.actor;
    recordOnInvoice(account, draft, 'discount-set', {
      ...terms,
      amount: terms?.amount ? formatMoney(terms.amount) : null,
    });
    // A manager's own discount does not approve prices that they may not have seen.
    const isAgreed = isManager && (draft.approvedByName !== null || !needsManager(items, 0));
    concede(account, {
      ...draft,
      discountTerms: terms && { ...terms, requestedByName: name },
      approvedByName: !terms ? draft.approvedByName : isAgreed ? name : null,
    });
  });
}

export function approveConcessions(tx: Transaction, id: string): Promise<Invoice> {
  return reviseDraft(tx, id, (account, draft) => {
    requireWaiting(draft);
    recordOnInvoice(account, draft, 'concessions-approved', {});
    concede(account, { ...draft, approvedByName: tx.cause.actor.name });
  });
}

/** The discount is dropped, and lowered prices go back to what they would have been. */
export function rejectConcessions(tx: Transaction, id: string, reason: string): Promise<Invoice> {
  return reviseDraft(tx, id, (account, draft) => {
    requireWaiting(draft);
    recordOnInvoice(account, draft, 'concessions-rejected', { reason });
    const lowered = new Set(
      onDraft(account.bill)
        .filter(reductionOf)
        .map(({ charge }) => charge.sourceReference),
    );
    for (const item of account.items.filter(({ id }) => lowered.has(id)))
      account.saveItem({ ...item, manualPrice: null, reason: null });
    account.saveInvoice({ ...draft, discountTerms: null });
  });
}

function requireWaiting({ awaitingApproval }: Invoice): void {
  if (!awaitingApproval)
    throw conflict('NOTHING_TO_APPROVE', 'Nothing on this draft is waiting for a manager.', 'id');
}

/** A discount is announced when it takes effect, which one that waits for a manager has not. */
function concede(account: Account, draft: Invoice): void {
  account.saveInvoice(draft);
  const result = draftsFor(account.bill).find((it) => !isCreditNote(it));
  if (!result || result.awaitingApproval) return;
  account.writes.emit('wardledger.invoice.discount-applied', draft.accountId, {
    ...headerOf(draft),
    discount: formatMoney(totalsOf(result.lines).discount),
    approvedBy: draft.approvedByName === null ? null : account.writes.cause.actor.userId,
  });
}
