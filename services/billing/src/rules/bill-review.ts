// What a clerk looks at before a bill is issued.
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import type { Doubt } from '@wardledger/schema/events';
import type { AccountRow } from '../tables/accounts.js';
import type { Charge } from '../tables/charges.js';
import type { Invoice } from '../tables/invoices.js';
import type { Payment } from '../tables/payments.js';
import type { Stay } from '../tables/stays.js';
import { standingWaivers } from './bill.js';
import { insurerDue, patientDue } from './insurer-cover.js';
import { isIssuedInvoice, isRunningDraft, pendingCredit } from './invoice.js';
import { allDoubts, lineWarnings } from './line-findings.js';
import { type ShownShare, shownShares } from './parties.js';
import { unallocatedOf } from './payment.js';
import type { Summary } from './summary.js';

export interface Review {
  admissionId: string;
  draft: Invoice | undefined;
  categories: Summary<'category'>[];
  warnings: string[];
  doubts: Doubt[];
  waivers: Charge[];
  reductions: Charge[];
  unusedReductions: Cents;
}

export interface RunningBill {
  total: Cents;
  paid: Cents;
  insurerDue: Cents;
  shares: ShownShare[];
  deposit: Cents;
  toCollect: Cents;
}

/** The stay's documents and drafts, against the deposits that would go to them. */
export function runningBill(
  admissionId: string,
  invoices: readonly Invoice[],
  payments: readonly Payment[],
): RunningBill {
  const usable = payments.filter(
    ({ payerId, keptFor }) =>
      payerId === null && (keptFor.length === 0 || keptFor.includes(admissionId)),
  );
  const own = invoices
    .filter((it) => isIssuedInvoice(it) || isRunningDraft(it))
    .map((it) => ({ ...it, credited: it.credited - pendingCredit(it, invoices) }));
  const deposit = sumOf(usable, unallocatedOf);
  return {
    total: sumOf(invoices, ({ total }) => total),
    paid: sumOf(invoices, ({ paid }) => paid),
    insurerDue: sumOf(own, insurerDue),
    shares: shownShares(own),
    deposit,
    toCollect: sumOf(own, patientDue) - deposit,
  };
}

export interface Reviewed {
  row: AccountRow;
  stay: Stay;
  invoices: readonly Invoice[];
  charges: readonly Charge[];
}

export function unusedIn({ unusedReductions }: AccountRow): Cents {
  return sumOf(unusedReductions, ({ amount }) => amount);
}

export function warningsFor({ row, stay, invoices, charges }: Reviewed, now: Date): string[] {
  const draft = invoices.find(isRunningDraft);
  const outlived = standingWaivers({ row, charges }).filter(({ id }) =>
    row.outlivedWaivers.includes(id),
  );
  return [
    stay.unpricedDays.length > 0 && 'Some room days have no price, and are not on the bill.',
    stay.stale && 'The stay has not moved for a long time, and has stopped accruing.',
    stay.closedUnbilled && 'The stay closed while billing was off, and has not been billed.',
    invoices.some((it) => it.awaitingApproval) &&
      'Discounts, manual prices, a tariff or cover are waiting for a manager.',
    draft?.waitsForPerson &&
      'An invoice was rebilled. The new draft waits for a person to issue it.',
    unusedIn(row) > 0 &&
      `${formatMoney(unusedIn(row))} of adjustments and allowances is more than the bill, and waits for later charges.`,
    ...outlived.map(
      ({ description, date }) =>
        `${description} of ${date} was waived, and its record has changed since. It stays waived unless a manager lifts the waiver.`,
    ),
    ...lineWarnings(stay),
    ...allDoubts(stay, now).map(({ message, holdsInvoice }) =>
      holdsInvoice ? `${message} This holds the automatic invoice.` : message,
    ),
  ].filter((warning) => typeof warning === 'string');
}
