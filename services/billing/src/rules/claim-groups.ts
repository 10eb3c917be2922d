// Which invoices one payer claim covers.
import { compareText } from '@wardledger/platform/collections';
import type { Invoice } from '../tables/invoices.js';
import type { Answer } from '../tables/terms.js';
import { isIssuedInvoice, isRunningDraft } from './invoice.js';

/**
 * An invoice with its supplementary invoices, and whatever reissues any of them. An interim or a
 * continuation invoice starts a group of its own. Groups and their invoices are oldest first, with
 * the running draft; credit notes are in their invoices' `credited`.
 */
export function claimGroups(documents: readonly Invoice[]): Invoice[][] {
  let groups: Invoice[][] = [];
  let latestId: string | undefined;
  for (const invoice of documents.filter((it) => isIssuedInvoice(it) || isRunningDraft(it))) {
    const isSupplementary = invoice.kind === 'SUPPLEMENTARY';
    const kin = invoice.reissues.length > 0 ? invoice.reissues : isSupplementary ? [latestId] : [];
    const joined = groups.filter((group) => group.some(({ id }) => kin.includes(id)));
    const group = documents.filter(
      (it) => it === invoice || joined.some((own) => own.includes(it)),
    );
    groups = [...groups.filter((it) => !joined.includes(it)), group];
    if (!isSupplementary) latestId = invoice.id;
  }
  return groups.sort((left, right) => compareText(left[0]?.id ?? '', right[0]?.id ?? ''));
}

/** The group that an invoice is in. Empty for a credit note or a cancelled draft. */
export function claimGroupOf(documents: readonly Invoice[], invoiceId: string): Invoice[] {
  return claimGroups(documents).find((group) => group.some(({ id }) => id === invoiceId)) ?? [];
}

/** The payers' answers about a group. */
export function answersOn(
  answers: readonly Answer[],
  group: readonly Pick<Invoice, 'id'>[],
): Answer[] {
  return answers.filter(({ invoiceId }) => group.some(({ id }) => id === invoiceId));
}
