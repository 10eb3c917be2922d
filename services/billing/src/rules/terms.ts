// Discounts belong to the account. An invoice is only the way that they were set.
import { compareText } from '@wardledger/platform/collections';
import { type Cents, type Decimal, percentOf, sumOf } from '@wardledger/platform/money';
import type { Amounts, DiscountTerms, Invoice } from '../tables/invoices.js';
import type { Discount, Forfeit, Terms, TermsRequest } from '../tables/terms.js';
import type { Bill } from './bill.js';
import { isRunningDraft } from './invoice.js';
import { netOf } from './lines.js';
import { required } from './records.js';

/** An invoice, and those that it reissues. What was set through any of them is its own to replace. */
export function lineageOf({ id, reissues }: Invoice): string[] {
  return [...reissues, id];
}

/** The same for the running draft, which also takes over from the invoices that are being recalled. */
export function draftLineage({ invoices, recalled }: Bill): string[] {
  return [
    ...new Set(
      invoices.filter((it) => isRunningDraft(it) || recalled.has(it.id)).flatMap(lineageOf),
    ),
  ];
}

export function draftDiscounts(bill: Bill): Discount[] {
  const lineage = draftLineage(bill);
  return bill.terms.discounts.filter(({ invoiceId }) => lineage.includes(invoiceId));
}

/** What is left of a fixed discount once credited lines have taken their shares of it. */
export function amountLeft({ amount, forfeits }: Discount): Cents {
  return Math.max(0, (amount ?? 0) - sumOf(forfeits, (it) => it.amount));
}

/** For each charge that has ever been issued, the first invoice that it was on. */
export function firstInvoiceIds({ lines }: Bill): Map<string, string> {
  return new Map(lines.toReversed().map(({ chargeId, invoiceId }) => [chargeId, invoiceId]));
}

/** A percent holds from its invoice onward, until one that was set through a later invoice. Ids sort by age. */
export function percentFinder(
  bill: Bill,
  discounts: readonly Discount[],
): (chargeId: string) => Decimal {
  const percents = discounts
    .filter(({ percent }) => percent !== null)
    .sort((left, right) => compareText(left.since, right.since));
  if (percents.length === 0) return () => '0';
  const firstInvoices = firstInvoiceIds(bill);
  return (chargeId) => {
    const invoiceId = firstInvoices.get(chargeId);
    return (
      percents.findLast(({ since }) => invoiceId === undefined || since <= invoiceId)?.percent ??
      '0'
    );
  };
}

/** The part of a line's discount that is neither its tariff's nor a percent. */
export function fixedPartOf(amounts: Amounts, tariffPercent: Decimal, percent: Decimal): Cents {
  const afterTariff = amounts.subtotal - percentOf(amounts.subtotal, tariffPercent);
  return Math.max(0, afterTariff - percentOf(afterTariff, percent) - netOf(amounts));
}

/** A line that a person credits takes its share of the fixed discounts away, its own invoice's first. */
export function withForfeit(
  discounts: readonly Discount[],
  invoice: Invoice,
  { waiverId, amount }: Forfeit,
): Discount[] {
  const isOwn = (it: Discount): boolean => lineageOf(invoice).includes(it.invoiceId);
  const taken = new Map<Discount, Cents>();
  let rest = amount;
  for (const discount of [...discounts.filter(isOwn), ...discounts.filter((it) => !isOwn(it))]) {
    taken.set(discount, Math.min(rest, amountLeft(discount)));
    rest -= taken.get(discount) ?? 0;
  }
  return discounts.map((it) => {
    const part = taken.get(it) ?? 0;
    return part > 0 ? { ...it, forfeits: [...it.forfeits, { waiverId, amount: part }] } : it;
  });
}

/** Gives back the shares that these waivers took. */
export function withoutForfeits(
  discounts: readonly Discount[],
  waiverIds: readonly (string | null)[],
): Discount[] {
  return discounts.map((it) => ({
    ...it,
    forfeits: it.forfeits.filter(({ waiverId }) => !waiverIds.includes(waiverId)),
  }));
}

/** The discount that the running draft shows: its own, else the percent that it inherits. */
export function shownDiscount(bill: Bill): DiscountTerms | null {
  const discount =
    draftDiscounts(bill).at(-1) ?? bill.terms.discounts.findLast(({ percent }) => percent !== null);
  if (!discount || (discount.percent === null && amountLeft(discount) === 0)) return null;
  const { percent, reason, requestedByName } = discount;
  return {
    amount: percent === null ? amountLeft(discount) : null,
    percent,
    reason,
    requestedByName,
  };
}

/** The oldest of these invoices, and of those that first billed any of these charges. */
export function earliestInvoiceId(
  bill: Bill,
  chargeIds: readonly string[],
  invoiceIds: readonly string[],
): string {
  const firstInvoices = firstInvoiceIds(bill);
  return required(
    [...invoiceIds, ...chargeIds.flatMap((id) => firstInvoices.get(id) ?? [])].sort()[0],
  );
}

export function requestsThrough({ requests }: Terms, lineage: readonly string[]): TermsRequest[] {
  return requests.filter(({ invoiceId }) => lineage.includes(invoiceId));
}
