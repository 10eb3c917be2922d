// Each party owes its own share of an invoice, and money belongs to who paid it.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, sumOf } from '@wardledger/platform/money';
import type { Invoice, PayerShare } from '../tables/invoices.js';
import type { Payment } from '../tables/payments.js';
import { balanceOf } from './invoice.js';

/** A payer's id, or null for the patient. */
export type Party = string | null;

export type Share = Omit<PayerShare, 'payerId'> & { payerId: Party };

/** The payers' shares in order of priority, then the patient's, which is all that they leave. */
export function sharesOf(invoice: Invoice): Share[] {
  const rest = (whole: Cents, part: 'amount' | 'paid' | 'writtenOff'): Cents =>
    whole - sumOf(invoice.shares, (it) => it[part]);
  const patient = {
    payerId: null,
    amount: rest(invoice.total - invoice.credited, 'amount'),
    paid: rest(invoice.paid, 'paid'),
    writtenOff: rest(invoice.writtenOff, 'writtenOff'),
    allowed: 0,
  };
  return [...invoice.shares, patient];
}

export function shareOfParty(invoice: Invoice, party: Party): Share | undefined {
  return sharesOf(invoice).find(({ payerId }) => payerId === party);
}

function openOn({ amount, paid, allowed, writtenOff }: Share): Cents {
  return amount - paid - allowed - writtenOff;
}

/**
 * What each party has yet to pay. They add up to the balance, even on an invoice of release 0.1.0,
 * where one party could pay another's share.
 */
export function duesOn(invoice: Invoice): Map<Party, Cents> {
  let rest = balanceOf(invoice);
  const payers = invoice.shares.map((share): [Party, Cents] => {
    const due = Math.max(0, Math.min(openOn(share), rest));
    rest -= due;
    return [share.payerId, due];
  });
  return new Map([...payers, [null, rest]]);
}

export function dueFrom(party: Party, invoice: Invoice): Cents {
  return duesOn(invoice).get(party) ?? 0;
}

/** The first payer that has something due on these invoices, else their first payer. */
export function firstPayerOf(invoices: readonly Invoice[]): Party {
  const owing = invoices.flatMap((it) =>
    it.shares.filter(({ payerId }) => dueFrom(payerId, it) > 0),
  );
  return (owing[0] ?? invoices.flatMap(({ shares }) => shares)[0])?.payerId ?? null;
}

/**
 * Whose share a payment goes to. `INSURANCE` that names no payer is the first payer's. Any money
 * on an invoice where its payer has no share settles the patient's.
 */
export function partyOf(
  { payerId, method }: Pick<Payment, 'payerId' | 'method'>,
  invoice: Invoice,
): Party {
  if (payerId === null) return method === 'INSURANCE' ? firstPayerOf([invoice]) : null;
  return invoice.shares.some((it) => it.payerId === payerId) ? payerId : null;
}

/** The invoice with this much more paid by a party, or written off its share. */
export function withMore(
  invoice: Invoice,
  party: Party,
  part: 'paid' | 'writtenOff',
  amount: Cents,
): Invoice {
  return {
    ...invoice,
    [part]: invoice[part] + amount,
    shares: invoice.shares.map((it) =>
      it.payerId === party ? { ...it, [part]: it[part] + amount } : it,
    ),
  };
}

/** What each party has put in beyond its share. Its write-off comes back before its money. */
export function excessOn(invoice: Invoice): { party: Party; writeOff: Cents; money: Cents }[] {
  return sharesOf(invoice).flatMap((share) => {
    const beyond = Math.min(-openOn(share), share.paid + share.writtenOff);
    const writeOff = Math.min(beyond, share.writtenOff);
    return beyond > 0 ? { party: share.payerId, writeOff, money: beyond - writeOff } : [];
  });
}

export interface ShownShare extends Share {
  due: Cents;
}

/** The shares of these invoices, summed by party, with the patient last. */
export function shownShares(invoices: readonly Invoice[]): ShownShare[] {
  const all = invoices.flatMap((invoice) =>
    sharesOf(invoice).map((it) => ({ ...it, due: dueFrom(it.payerId, invoice) })),
  );
  const byParty = groupBy(all, ({ payerId }) => payerId);
  return [...new Set([...[...byParty.keys()].filter((it) => it !== null), null])].map((payerId) => {
    const sum = (part: Exclude<keyof ShownShare, 'payerId'>): Cents =>
      sumOf(byParty.get(payerId) ?? [], (it) => it[part]);
    return {
      payerId,
      amount: sum('amount'),
      paid: sum('paid'),
      allowed: sum('allowed'),
      writtenOff: sum('writtenOff'),
      due: sum('due'),
    };
  });
}
