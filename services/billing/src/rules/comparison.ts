// An account's documents against its single invoice.
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import type { Invoice } from '../tables/invoices.js';
import type { BaselineInvoice } from '../tables/terms.js';
import { portionsOf } from './bill-shares.js';
import type { Bill } from './bill.js';
import { planFor } from './drafts.js';
import { isStanding } from './invoice.js';
import { less, totalsOf } from './lines.js';
import { isRounding } from './restatement.js';
import { toleranceFor } from './single-invoice.js';
import { withoutForfeits } from './terms.js';

export interface Finding {
  message: string;
  /** What release 0.1.0 billed wrongly is no fault of the books. */
  isNote: boolean;
}

/** `isUpgraded` is false while the account's drafts are as release 0.1.0 left them. */
export function compareWithSingleInvoice(bill: Bill, isUpgraded: boolean): Finding | undefined {
  const documents = bill.invoices.filter(
    ({ number, status }) => number !== null || status === 'DRAFT',
  );
  const tolerance = toleranceFor(documents.length);
  const [stored, { goal }] = [totalsOf(documents), planFor(bill)];
  const sentence = (total: Cents, right: Cents): string =>
    `Its documents and drafts add up to ${formatMoney(total)}, but one invoice would show ${formatMoney(right)}.`;

  if (isUpgraded && !isRounding(less(goal, stored), tolerance))
    return { message: sentence(stored.total, goal.total), isNote: false };

  const { baseline } = bill.row;
  if (baseline.length === 0) return undefined;
  const mended = planFor({
    ...bill,
    row: { ...bill.row, baseline: [] },
    terms: { ...bill.terms, discounts: withoutForfeits(bill.terms.discounts, [null]) },
  }).goal;
  // Release 0.1.0 rounded discount and tax apart on each document.
  if (Math.abs(mended.total - goal.total) > 2 * tolerance) {
    const wrong = baseline.filter(({ offsets }) => offsets.length > 0);
    const numbers = numbersOf(bill, wrong.length > 0 ? wrong : baseline);
    return { message: `${sentence(goal.total, mended.total)} ${howToMend(numbers)}`, isNote: true };
  }

  const uncapped = portionsOf({ ...bill, row: { ...bill.row, baseline: [] } });
  const short = baseline.filter(
    (it) =>
      (it.insurerShareLimit ?? Infinity) <
      sumOf(uncapped.get(it.invoiceId) ?? [], ({ amount }) => amount),
  );
  if (short.length === 0) return undefined;
  const message = `The patient is billed for what the account's cover would pay. ${howToMend(numbersOf(bill, short))}`;
  return { message, isNote: true };
}

function numbersOf({ invoices }: Bill, among: readonly BaselineInvoice[]): string[] {
  const canBeRebilled = (it: Invoice): boolean => isStanding(it) || it.credited > it.total;
  return invoices.flatMap((it) =>
    canBeRebilled(it) && among.some(({ invoiceId }) => invoiceId === it.id)
      ? (it.number ?? [])
      : [],
  );
}

function howToMend(numbers: readonly string[]): string {
  return `Release 0.1.0 billed it so. invoiceRebill of ${numbers.join(', ') || 'its invoices'} mends it.`;
}
