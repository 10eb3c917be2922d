import { groupBy, indexBy } from '@wardledger/platform/collections';
import { minus, plus } from '@wardledger/platform/money';
import type { Account } from '../accounts/account.js';
import { type Holding, holdings } from '../charges/balance.js';
import { type Pending, placeAdjustments } from './adjustments.js';
import type { DraftLine, Invoice, Line } from './entities.js';
import { isCreditNote, isRunningDraft } from './invoice.js';
import { creditFor, discountOn, linesFor, needsManager, totalsOf } from './lines.js';

export interface Draft extends Pick<Invoice, 'kind' | 'originalId' | 'awaitingApproval'> {
  lines: DraftLine[];
}

/** An issued line that has not been credited in full. A charge is on at most one. */
export interface LiveLine {
  line: Line;
  left: DraftLine;
  /** Whose balance it affects: its own invoice's, or that of the one its credit note is against. */
  invoiceId: string;
}

export type Concessions = Pick<Invoice, 'discountTerms' | 'approvedByName'>;

export function liveLines(account: Account): LiveLine[] {
  const credits = groupBy(account.lines, ({ creditsLineId }) => creditsLineId);
  return (credits.get(null) ?? [])
    .map((line) => {
      const all = [line, ...(credits.get(line.id) ?? [])];
      const quantity = all.reduce((sum, it) => plus(sum, it.quantity), '0');
      const document = account.invoice(line.invoiceId);
      const invoiceId = (isCreditNote(document) && document.originalId) || document.id;
      return { line, left: { ...line, quantity, ...totalsOf(all) }, invoiceId };
    })
    .filter(({ left }) => left.quantity !== '0');
}

/** The charges that are on no issued document. */
export function unbilled(account: Account, live = liveLines(account)): Holding[] {
  const billed = new Set(live.map(({ line }) => line.chargeId));
  return holdings(account.charges).filter(({ charge }) => !billed.has(charge.id));
}

/** The charges on the running draft. */
export function onDraft(account: Account): Holding[] {
  return sortOut(account, new Set()).items;
}

/**
 * The documents that would make what has been issued add up to the account's balance. Charges that
 * are on no document go on an invoice. Lines whose charge is gone go on a credit note, one for
 * each invoice. The two are never netted. Every line of a `recalled` invoice counts as gone, and
 * its charge as unbilled.
 */
export function draftsFor(
  account: Account,
  concessions: Concessions | undefined = account.invoices.find(isRunningDraft),
  recalled: ReadonlySet<string> = new Set(),
): Draft[] {
  const { items, credits } = sortOut(account, recalled);
  const notes = [...groupBy(credits, ({ invoiceId }) => invoiceId)].map(
    ([originalId, own]): Draft => ({
      kind: 'CREDIT_NOTE',
      originalId,
      awaitingApproval: false,
      lines: own.map(({ line }) => line),
    }),
  );
  return [...notes, ...runningDraft(account, items, concessions)];
}

function sortOut(account: Account, recalled: ReadonlySet<string>): Pending {
  const held = indexBy(holdings(account.charges), ({ charge }) => charge.id);
  const live = liveLines(account);
  const credits = live.flatMap(({ line, left, invoiceId }) => {
    const kept = recalled.has(invoiceId) ? undefined : held.get(line.chargeId);
    const gone = minus(left.quantity, kept?.quantity ?? '0');
    return gone === '0'
      ? []
      : { invoiceId, line: creditFor(line, left, gone, left.subtotal - (kept?.total ?? 0)) };
  });
  const standing = live.filter(({ invoiceId }) => !recalled.has(invoiceId));
  return placeAdjustments(account, live, standing, { credits, items: unbilled(account, standing) });
}

function runningDraft(
  account: Account,
  items: readonly Holding[],
  concessions: Concessions | undefined,
): Draft[] {
  const { originalInvoiceId: originalId, continued } = account.head;
  const first = account.isOutpatient ? 'OUTPATIENT' : 'STAY';
  const kind = originalId === null ? first : continued ? 'CONTINUATION' : 'SUPPLEMENTARY';
  if (items.length === 0 && (kind === 'SUPPLEMENTARY' || !account.keepsEmptyDraft)) return [];

  const discount = discountOn(items, concessions?.discountTerms ?? null);
  const awaitingApproval = !concessions?.approvedByName && needsManager(items, discount);
  return [
    {
      kind,
      originalId,
      awaitingApproval,
      lines: linesFor(items, awaitingApproval ? 0 : discount, account.settings.taxEnabled),
    },
  ];
}

/** An account has one running draft, and at most one draft credit note for each invoice. */
export function isSameDraft(draft: Draft, invoice: Invoice): boolean {
  if (invoice.status !== 'DRAFT' || isCreditNote(draft) !== isCreditNote(invoice)) return false;
  return !isCreditNote(draft) || draft.originalId === invoice.originalId;
}
