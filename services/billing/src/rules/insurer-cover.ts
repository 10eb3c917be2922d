// An insurer's cover: which policies hold for an account. `shares.ts` divides the bill by them.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Day } from '@wardledger/platform/time';
import type { Coverage, Invoice } from '../tables/invoices.js';
import type { AccountPolicy } from '../tables/payers.js';
import type { Terms } from '../tables/terms.js';
import type { Bill } from './bill.js';
import { balanceOf, isRunningDraft, isStanding } from './invoice.js';
import { dueFrom } from './parties.js';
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

const OPEN_ENDED = {
  policyId: null,
  memberId: '',
  priority: 0,
  from: null,
  until: null,
  authorisation: null,
  insured: null,
  tariffId: null,
};

export function holdsOn({ from, until }: Pick<AccountPolicy, 'from' | 'until'>, day: Day): boolean {
  return (from ?? day) <= day && day <= (until ?? day);
}

/**
 * In the order that they pay. Cover that was set on an invoice is a first policy, whose only term
 * is its limit. A payer that has answered keeps its place though its policy has gone.
 */
export function policiesOf({
  terms,
  row,
  charges,
}: Pick<Bill, 'terms' | 'row' | 'charges'>): AccountPolicy[] {
  const copies = terms.policies ?? [];
  const covers = [...groupBy(terms.covers, ({ payerId }) => payerId)].map(([payerId, own]) => ({
    ...(copies.find((it) => it.payerId === payerId) ?? OPEN_ENDED),
    payerId,
    from: null,
    until: null,
    authorisation: own.at(-1)?.authorisation ?? null,
    terms: { limit: sumOf(own, ({ amount }) => amount) },
  }));
  const inForce = copies.filter(
    (it) => charges.length === 0 || charges.some(({ date }) => holdsOn(it, date)),
  );
  const known = [...covers, ...inForce];
  const answered = row.answers
    .filter(({ payerId }) => !known.some((it) => it.payerId === payerId))
    .map(({ payerId }) => ({ ...OPEN_ENDED, payerId, terms: { limit: 0 } }));
  return [
    ...groupBy<AccountPolicy, string>([...answered, ...known], ({ payerId }) => payerId).values(),
  ].flatMap((own) => own.slice(0, 1));
}

/** The part of the balance that payers have yet to pay. */
export function insurerDue(invoice: Invoice): Cents {
  return balanceOf(invoice) - patientDue(invoice);
}

export function patientDue(invoice: Invoice): Cents {
  return dueFrom(null, invoice);
}
