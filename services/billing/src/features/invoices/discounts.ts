// Setting a discount, and a manager's answer to what the desk has entered.
import type { Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { Account } from '../../account/account.js';
import { recordOnInvoice } from '../../account/audit-trail.js';
import { carryOut, takeRequests } from '../../account/desk-terms.js';
import type { ReconcileOptions } from '../../account/reconcile.js';
import type { Authority } from '../../rules/authority.js';
import { type BillStanding, standingOf } from '../../rules/bill-effect.js';
import { type Bill, unbilled } from '../../rules/bill.js';
import { loweredBy, needsManager } from '../../rules/discount-limit.js';
import { runningLines } from '../../rules/drafts.js';
import { headerOf, isRunningDraft, requireRunningDraft } from '../../rules/invoice.js';
import { netOf, totalsOf } from '../../rules/lines.js';
import { draftDiscounts, earliestInvoiceId, lineageOf } from '../../rules/terms.js';
import { requireOn } from '../../rules/toggles.js';
import { reviseDraft, reviseInvoice } from '../../store/revise.js';
import { type DiscountTerms, type Invoice, Invoices } from '../../tables/invoices.js';
import type { TermsRequest } from '../../tables/terms.js';

/**
 * It replaces what was set through this draft or the invoices that it reissues, so that small
 * discounts cannot be stacked past the limit. Null removes that.
 */
export function setDiscount(
  tx: Transaction,
  id: string,
  terms: Omit<DiscountTerms, 'requestedByName'> | null,
  authority: Authority,
): Promise<Invoice> {
  return reviseDraft(tx, id, (account, draft) => {
    requireOn(account.settings);
    const replaced = draftDiscounts(account.bill);
    const others = account.terms.discounts.filter((it) => !replaced.includes(it));
    recordOnInvoice(account, draft, 'discount-set', {
      ...terms,
      amount: terms?.amount ? formatMoney(terms.amount) : null,
    });
    account.updateTerms({ discounts: others });

    if (terms) {
      const { bill } = account;
      requireRoomFor(terms.amount ?? 0, bill);
      const chargeIds = unbilled(bill).map(({ charge }) => charge.id);
      const since = earliestInvoiceId(bill, chargeIds, [
        ...lineageOf(draft),
        ...replaced.map((it) => it.since),
      ]);
      const { name } = tx.cause.actor;
      // A manager's own discount does not approve prices that they may not have seen.
      const isAgreed = authority.isManager && !needsManager(bill);
      account.updateTerms({
        discounts: [
          ...others,
          { ...terms, requestedByName: name, invoiceId: id, since, forfeits: [] },
        ],
        approvedByName: isAgreed ? name : null,
        isReviewed: isAgreed,
      });
    }
    announceDiscount(account, draft);
  });
}

function requireRoomFor(amount: Cents, bill: Bill): void {
  const room = netOf(totalsOf(runningLines(bill)));
  if (amount <= room) return;
  throw badInput(
    'DISCOUNT_TOO_LARGE',
    `The discount cannot pass the ${formatMoney(room)} that is on the bill.`,
    'amount',
  );
}

/** Agrees to all that waits on an invoice: its discount, its lowered prices, a tariff, cover. */
export function approveConcessions(tx: Transaction, id: string): Promise<Invoice> {
  return answer(tx, id, (account, invoice, requests) => {
    recordOnInvoice(account, invoice, 'concessions-approved', {});
    for (const request of requests) carryOut(account, invoice, request);
    if (!isRunningDraft(invoice)) return undefined;
    const wasOverLimit = needsManager(account.bill);
    account.updateTerms({ approvedByName: tx.cause.actor.name, isReviewed: true });
    if (wasOverLimit) announceDiscount(account, invoice);
    return { reprice: requests.some(({ kind }) => kind === 'TARIFF') };
  });
}

/** The desk may change its request while a manager reads it, and that must not be approved unseen. */
export async function approveAsShown(
  tx: Transaction,
  id: string,
  shown: Pick<BillStanding, 'total' | 'patientDue'>,
): Promise<Invoice> {
  const invoice = await approveConcessions(tx, id);
  const documents = await tx.findBy(Invoices, 'accountId', [invoice.accountId]);
  const { total, patientDue } = standingOf(documents, []);
  if (total !== shown.total || patientDue !== shown.patientDue)
    throw conflict('REQUEST_CHANGED', 'It has changed since you looked at it.', 'expected');
  return invoice;
}

/** A discount over the limit is dropped, and lowered prices go back to what they would have been. */
export function rejectConcessions(tx: Transaction, id: string, reason: string): Promise<Invoice> {
  return answer(tx, id, (account, invoice) => {
    recordOnInvoice(account, invoice, 'concessions-rejected', { reason });
    const { bill } = account;
    if (!isRunningDraft(invoice) || !needsManager(bill)) return;
    const lowered = new Set(
      unbilled(bill)
        .filter(loweredBy)
        .map(({ charge }) => charge.sourceReference),
    );
    for (const item of account.items.filter(({ id }) => lowered.has(id)))
      account.saveItem({ ...item, manualPrice: null, reason: null });
    const dropped = draftDiscounts(bill);
    account.updateTerms({ discounts: bill.terms.discounts.filter((it) => !dropped.includes(it)) });
  });
}

async function answer(
  tx: Transaction,
  id: string,
  decide: (account: Account, invoice: Invoice, requests: TermsRequest[]) => ReconcileOptions | void,
): Promise<Invoice> {
  const account = await reviseInvoice(tx, id, (account, invoice) => {
    if (invoice.awaitingApproval) return decide(account, invoice, takeRequests(account, invoice));
    requireRunningDraft(invoice);
    throw conflict('NOTHING_TO_APPROVE', 'Nothing on this draft is waiting for a manager.', 'id');
  });
  return account.invoice(id);
}

/** A discount is announced when it takes effect, which one that waits for a manager has not. */
function announceDiscount({ bill, writes }: Account, draft: Invoice): void {
  if (needsManager(bill)) return;
  writes.emit('wardledger.invoice.discount-applied', draft.accountId, {
    ...headerOf(draft),
    discount: formatMoney(totalsOf(runningLines(bill)).discount),
    approvedBy: bill.terms.approvedByName === null ? null : writes.cause.actor.userId,
  });
}
