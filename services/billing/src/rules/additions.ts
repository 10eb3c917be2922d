// When a new dose or line can go on a running bill without a look at the charges that are there.
// That is so while the bill is a plain sum of its lines, which nothing is spread over.
import { groupBy } from '@wardledger/platform/collections';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { ChargeReport } from '@wardledger/schema/events';
import { includedIn } from '../pricing/package-units.js';
import { defaultCode } from '../pricing/prices.js';
import type { AccountRow } from '../tables/accounts.js';
import type { BillableItem } from '../tables/charges.js';
import type { Invoice } from '../tables/invoices.js';
import type { AccountPolicy } from '../tables/payers.js';
import type { Stay } from '../tables/stays.js';
import { holdsOn } from './insurer-cover.js';
import { isCreditNote, isRunningDraft } from './invoice.js';
import { mayTakeFrom } from './reported-credits.js';
import { copiesIn } from './reported-line.js';

/** An item that billing has not had before. It is no return or adjustment, and lowers no price. */
export interface Addition {
  /** Null for a reported line, whose code may be mapped to any other. */
  chargeCode: string | null;
  /** The time or the day of service. */
  when: Date | Day;
  /** If it is stored already, as pharmacy's are. A person's is made once the account is loaded. */
  item?: BillableItem;
  /** The report that it is a line of. That is stored already, too. */
  report?: ChargeReport;
}

export function additionOf(item: BillableItem): Addition {
  return { chargeCode: item.chargeCode ?? defaultCode(item.type), when: item.occurredAt, item };
}

/** None if the report has no lines, or one that takes something back. */
export function additionsOf(report: ChargeReport): Addition[] {
  if (report.lines.some(({ direction }) => direction === 'CREDIT')) return [];
  return report.lines.map(({ performedAt, date }) => ({
    chargeCode: null,
    when: performedAt ? new Date(performedAt) : date,
    report,
  }));
}

export function reportsOf(additions: readonly Addition[]): ChargeReport[] {
  return [...new Set(additions.flatMap(({ report }) => report ?? []))];
}

/** What is known of an account before its charges are read. */
export interface Outline {
  row: AccountRow;
  stay: Stay;
  invoices: readonly Invoice[];
  /** Its adjustments, allowances and returns. */
  ties: readonly Pick<BillableItem, 'returnsId'>[];
  /** The first and last day of its charges. Needed only if `hasDatedPolicy`. */
  days: readonly Day[];
  /** Its reports that hold a credit, or another copy of a new line. Needed only for reported lines. */
  rivalReports: readonly ChargeReport[];
}

export function hasDatedPolicy({ terms }: AccountRow): boolean {
  return terms?.policies?.some(({ from, until }) => from ?? until) ?? false;
}

export function canTake(outline: Outline, additions: readonly Addition[]): boolean {
  const { row, stay, invoices, ties } = outline;
  const { terms } = row;
  if (!terms?.policies || !stay.terms || !isRunning(stay, invoices)) return false;

  const { timeZone } = stay.terms;
  const days = additions.map(({ when }) => (when instanceof Date ? dayIn(when, timeZone) : when));
  const isSpreadOver =
    terms.discounts.length > 0 ||
    row.baseline.length > 0 ||
    // A credit of part of a line leaves a cent of rounding, which the draft's lines take up.
    invoices.some(isCreditNote) ||
    ties.some(({ returnsId }) => returnsId === null);
  const isTied = ({ item, chargeCode }: Addition): boolean =>
    ties.some(({ returnsId }) => returnsId === item?.id) ||
    row.packages.some((sale) => chargeCode === null || includedIn(sale, chargeCode) !== '0');
  return (
    !isSpreadOver &&
    !additions.some(isTied) &&
    !hasRival(reportsOf(additions), outline.rivalReports, timeZone) &&
    terms.policies.every((policy) => coversEveryLine(policy, [...outline.days, ...days]))
  );
}

/** Whether a new line is a copy of a line in another report, or a credit could take from it. */
function hasRival(
  reports: readonly ChargeReport[],
  rivals: readonly ChargeReport[],
  timeZone: string,
): boolean {
  const others = rivals.flatMap((report) => copiesIn(report, timeZone));
  const credits = others.filter(({ line }) => line.direction === 'CREDIT');
  const byKey = groupBy(others, ({ line }) => line.key);
  return reports
    .flatMap((report) => copiesIn(report, timeZone))
    .some((copy) => {
      const { key } = copy.line;
      const namesakes = key === undefined ? [] : (byKey.get(key) ?? []);
      return (
        namesakes.some(({ report }) => report.reportId !== copy.report.reportId) ||
        credits.some((credit) => mayTakeFrom(credit, copy))
      );
    });
}

/** An open stay that is billed up to date, on one draft that waits for nothing but more charges. */
function isRunning(stay: Stay, invoices: readonly Invoice[]): boolean {
  const [draft, ...others] = invoices.filter(({ status }) => status === 'DRAFT');
  return (
    stay.snapshot.status === 'ACTIVE' &&
    !stay.behind &&
    draft !== undefined &&
    others.length === 0 &&
    isRunningDraft(draft) &&
    !draft.awaitingApproval &&
    draft.reissues.length === 0 &&
    // The first line after an invoice may have to carry that invoice's rounding.
    (draft.subtotal > 0 || invoices.length === 1)
  );
}

/** Then the payer's share follows from the invoices' totals alone. */
function coversEveryLine(policy: AccountPolicy, days: readonly Day[]): boolean {
  const { excludedCategories = [], roomLimitPerDay } = policy.terms;
  return (
    excludedCategories.length === 0 &&
    roomLimitPerDay === undefined &&
    days.every((day) => holdsOn(policy, day))
  );
}
