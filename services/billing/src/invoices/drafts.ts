import { groupBy } from '@wardledger/platform/collections';
import { standing } from '../charges/balance.js';
import type { Charge } from '../charges/entities.js';
import type { Account } from '../stays/account.js';
import type { DraftLine, Invoice, Line } from './entities.js';
import { balanceOf, creditFor, isCreditNote, lineFor } from './invoice.js';

export interface Draft extends Pick<Invoice, 'kind' | 'originalId'> {
  lines: DraftLine[];
}

/**
 * The documents that would make what has been issued add up to the stay's balance. Charges that
 * are on no document go on an invoice. Lines whose charge is gone go on a credit note, one for
 * each invoice. The two are never netted. Every line of a `recalled` invoice counts as gone, and
 * its charge as unbilled.
 */
export function draftsFor(
  account: Account,
  taxEnabled: boolean,
  recalled: ReadonlySet<string> = new Set(),
): Draft[] {
  const { originalInvoiceId, snapshot } = account.stay;
  const charges = standing(account.charges);
  const chargeIds = new Set(charges.map(({ id }) => id));

  const issuedLines = uncredited(account.lines).map((line) => ({
    line,
    invoiceId: invoiceBehind(account, line),
  }));
  const isGone = ({ line, invoiceId }: (typeof issuedLines)[number]): boolean =>
    recalled.has(invoiceId) || !chargeIds.has(line.chargeId);
  const billed = new Set(issuedLines.filter((it) => !isGone(it)).map(({ line }) => line.chargeId));
  const unbilled = charges.filter(({ id }) => !billed.has(id));

  // Once there is an invoice, an adjustment takes from it rather than start a bill below zero.
  const isLateAdjustment = ({ type }: Charge): boolean =>
    type === 'ADJUSTMENT' && originalInvoiceId !== null;
  const credits = [
    ...issuedLines
      .filter(isGone)
      .map(({ line, invoiceId }) => ({ invoiceId, line: creditFor(line) })),
    ...unbilled.filter(isLateAdjustment).map((charge) => {
      const line = lineFor(charge, taxEnabled);
      return { invoiceId: invoiceToAdjust(account, line), line };
    }),
  ];
  const drafts: Draft[] = [...groupBy(credits, ({ invoiceId }) => invoiceId)].map(
    ([originalId, own]) => ({
      kind: 'CREDIT_NOTE',
      originalId,
      lines: own.map(({ line }) => line),
    }),
  );

  const lines = unbilled
    .filter((charge) => !isLateAdjustment(charge))
    .map((charge) => lineFor(charge, taxEnabled));
  if (originalInvoiceId === null && snapshot.status !== 'CANCELLED') {
    drafts.push({ kind: 'STAY', originalId: null, lines });
  } else if (lines.length > 0) {
    drafts.push({ kind: 'SUPPLEMENTARY', originalId: originalInvoiceId, lines });
  }
  return drafts;
}

/** A stay has one running draft, and at most one draft credit note for each invoice. */
export function isSameDraft(draft: Draft, invoice: Invoice): boolean {
  if (invoice.status !== 'DRAFT' || isCreditNote(draft) !== isCreditNote(invoice)) return false;
  return !isCreditNote(draft) || draft.originalId === invoice.originalId;
}

function uncredited(lines: readonly Line[]): Line[] {
  const credited = new Set(lines.map(({ creditsLineId }) => creditsLineId));
  return lines.filter(({ id, creditsLineId }) => creditsLineId === null && !credited.has(id));
}

/** The invoice whose balance a line affects: its own, or the one that its credit note is against. */
function invoiceBehind(account: Account, line: Line): string {
  const document = account.invoice(line.invoiceId);
  return (isCreditNote(document) && document.originalId) || document.id;
}

/** The oldest invoice with enough still due, else the original. */
function invoiceToAdjust({ invoices, stay }: Account, { total }: DraftLine): string | null {
  const canBearIt = (invoice: Invoice): boolean =>
    invoice.number !== null && balanceOf(invoice) + total >= 0;
  return (
    invoices.find((invoice) => !isCreditNote(invoice) && canBearIt(invoice))?.id ??
    stay.originalInvoiceId
  );
}
