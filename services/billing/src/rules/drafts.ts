import { groupBy, indexBy } from '@wardledger/platform/collections';
import { minus } from '@wardledger/platform/money';
import type { DraftLine, Invoice } from '../tables/invoices.js';
import { type Pending, placeAdjustments } from './adjustments.js';
import { type Bill, liveLines, unbilled } from './bill.js';
import { needsManager } from './discount-limit.js';
import { isCreditNote, isRunningDraft } from './invoice.js';
import { creditFor, discountOn, linesFor } from './lines.js';
import { type NetCharge, netCharges } from './net-charges.js';

export interface Draft extends Pick<Invoice, 'kind' | 'originalId' | 'awaitingApproval'> {
  lines: DraftLine[];
}

export type Concessions = Pick<Invoice, 'discountTerms' | 'approvedByName'>;

/** The charges on the running draft. */
export function onDraft(bill: Bill): NetCharge[] {
  return sortOut(bill, new Set()).items;
}

/**
 * The documents that would make what has been issued add up to the account's balance. Charges that
 * are on no document go on an invoice. Lines whose charge is gone go on a credit note, one for
 * each invoice. The two are never netted. Every line of a `recalled` invoice counts as gone, and
 * its charge as unbilled.
 */
export function draftsFor(
  bill: Bill,
  concessions: Concessions | undefined = bill.invoices.find(isRunningDraft),
  recalled: ReadonlySet<string> = new Set(),
): Draft[] {
  const { items, credits } = sortOut(bill, recalled);
  const notes = [...groupBy(credits, ({ invoiceId }) => invoiceId)].map(
    ([originalId, own]): Draft => ({
      kind: 'CREDIT_NOTE',
      originalId,
      awaitingApproval: false,
      lines: own.map(({ line }) => line),
    }),
  );
  return [...notes, ...runningDraft(bill, items, concessions)];
}

function sortOut(bill: Bill, recalled: ReadonlySet<string>): Pending {
  const held = indexBy(netCharges(bill.charges), ({ charge }) => charge.id);
  const live = liveLines(bill);
  const credits = live.flatMap(({ line, left, invoiceId }) => {
    const kept = recalled.has(invoiceId) ? undefined : held.get(line.chargeId);
    const gone = minus(left.quantity, kept?.quantity ?? '0');
    return gone === '0'
      ? []
      : { invoiceId, line: creditFor(line, left, gone, left.subtotal - (kept?.total ?? 0)) };
  });
  const standing = live.filter(({ invoiceId }) => !recalled.has(invoiceId));
  return placeAdjustments(bill, live, standing, { credits, items: unbilled(bill, standing) });
}

function runningDraft(
  bill: Bill,
  items: readonly NetCharge[],
  concessions: Concessions | undefined,
): Draft[] {
  const { originalInvoiceId: originalId, continued } = bill.row;
  const first = bill.isOutpatient ? 'OUTPATIENT' : 'STAY';
  const kind = originalId === null ? first : continued ? 'CONTINUATION' : 'SUPPLEMENTARY';
  if (items.length === 0 && (kind === 'SUPPLEMENTARY' || !bill.keepsEmptyDraft)) return [];

  const discount = discountOn(items, concessions?.discountTerms ?? null);
  const awaitingApproval = !concessions?.approvedByName && needsManager(items, discount);
  return [
    {
      kind,
      originalId,
      awaitingApproval,
      lines: linesFor(items, awaitingApproval ? 0 : discount, bill.isTaxed),
    },
  ];
}

/** An account has one running draft, and at most one draft credit note for each invoice. */
export function isSameDraft(draft: Draft, invoice: Invoice): boolean {
  if (invoice.status !== 'DRAFT' || isCreditNote(draft) !== isCreditNote(invoice)) return false;
  return !isCreditNote(draft) || draft.originalId === invoice.originalId;
}
