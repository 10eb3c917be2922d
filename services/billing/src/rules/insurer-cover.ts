// An insurer's cover: which part of an invoice is the insurer's to pay, and which the patient's.
import { compareText } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Coverage, Invoice } from '../tables/invoices.js';
import type { Terms } from '../tables/terms.js';
import type { Bill } from './bill.js';
import {
  balanceOf,
  isIssuedInvoice,
  isRunningDraft,
  isStanding,
  pendingCredit,
} from './invoice.js';
import { lineageOf } from './terms.js';

/** Amounts that were set through different invoices add up. The latest names the insurer. */
export function coverOf({ covers }: Terms): Coverage | null {
  const latest = covers.at(-1);
  if (!latest) return null;
  return {
    insurer: latest.insurer,
    authorisation: latest.authorisation,
    amount: sumOf(covers, ({ amount }) => amount),
  };
}

/** Cover outlives an invoice that corrections have emptied, and can be replaced through no other. */
export function holdsCoverOfOthers({ terms, invoices }: Bill, invoice: Invoice): boolean {
  return (
    terms.covers.some(({ invoiceId }) => lineageOf(invoice).includes(invoiceId)) &&
    !invoices.some(({ reissues }) => reissues.includes(invoice.id)) &&
    invoices.some((it) => isStanding(it) || isRunningDraft(it))
  );
}

/** An invoice takes the turn of the oldest that it reissues, so that a rebill moves no cover. Ids sort by age. */
function turnOf({ id, reissues }: Invoice): string {
  return reissues.toSorted()[0] ?? id;
}

/** The cover is used once over the account, oldest invoice first. Gives the insurer's share of each. */
export function insurerShares({ terms, row, invoices, recalled }: Bill): Map<string, Cents> {
  const share = (
    totalOf: (invoice: Invoice) => Cents,
    among: readonly Invoice[],
  ): [string, Cents][] => {
    let left = coverOf(terms)?.amount ?? 0;
    const inTurn = among.toSorted((one, other) => compareText(turnOf(one), turnOf(other)));
    return inTurn.map((invoice) => {
      const limit = row.baseline.find(
        ({ invoiceId }) => invoiceId === invoice.id,
      )?.insurerShareLimit;
      const amount = Math.max(0, Math.min(left, totalOf(invoice), limit ?? Infinity));
      left -= amount;
      return [invoice.id, amount];
    });
  };
  const [issued, drafts] = [invoices.filter(isIssuedInvoice), invoices.filter(isRunningDraft)];
  const net = ({ id, total, credited }: Invoice): Cents =>
    recalled.has(id) ? 0 : total - credited;
  return new Map([
    // The draft gets what will be left once the credit notes that are still drafts are issued.
    ...share((it) => net(it) + pendingCredit(it, invoices), [...issued, ...drafts]),
    ...share(net, [...issued, ...drafts]).filter(([id]) => issued.some((it) => it.id === id)),
  ]);
}

/** The part of the balance that an insurer has agreed to, and not yet paid. */
export function insurerDue(invoice: Invoice): Cents {
  return Math.max(0, Math.min(invoice.insurerShare - invoice.insurerPaid, balanceOf(invoice)));
}

export function patientDue(invoice: Invoice): Cents {
  return balanceOf(invoice) - insurerDue(invoice);
}
