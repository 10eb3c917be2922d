// A line that another system has reported, with every copy of it that has arrived.
import { compareText } from '@wardledger/platform/collections';
import { type Cents, type Decimal, parseMoney, shareOf } from '@wardledger/platform/money';
import { type Day, dayIn } from '@wardledger/platform/time';
import type { ChargeReport, ReportedLine } from '@wardledger/schema/events';
import { required } from './records.js';

/** One line of one message. */
export interface Copy {
  /** Its message and its place in that. */
  reference: string;
  line: ReportedLine;
  report: ChargeReport;
  /** The day of service, in the stay's zone. */
  date: Day;
}

export interface KnownLine {
  /** That of the copy which arrived first, so that a later one never renames the line's charges. */
  reference: string;
  /** The copy with the earliest date. It says when the line was made, and its day of service. */
  first: Copy;
  /** The copy that wins. It gives the quantity. */
  latest: Copy;
  /** All of them, from the lowest rank to the highest. */
  copies: Copy[];
  quantity: Decimal;
}

export function copiesIn(report: ChargeReport, timeZone: string): Copy[] {
  return report.lines.map((line) => ({
    reference: `${report.messageId}/${line.position}`,
    line,
    report,
    date: line.performedAt ? dayIn(line.performedAt, timeZone) : line.date,
  }));
}

export function messageIdOf(reference: string): string {
  return reference.slice(0, reference.indexOf('/'));
}

function byArrival(left: Copy, right: Copy): number {
  return left.report.number - right.report.number || left.line.position - right.line.position;
}

function byRank(left: Copy, right: Copy): number {
  const [[leftDated = 0, leftSent = 0], [rightDated = 0, rightSent = 0]] = [
    left.report.rank,
    right.report.rank,
  ];
  return leftDated - rightDated || leftSent - rightSent || byArrival(left, right);
}

/** Oldest first. Arrival decides only between copies that no bill could tell apart. */
export function byAge(left: Copy, right: Copy): number {
  return (
    compareText(left.report.datedAt, right.report.datedAt) ||
    compareText(left.date, right.date) ||
    compareText(left.line.performedAt ?? '', right.line.performedAt ?? '') ||
    left.line.position - right.line.position ||
    compareText(left.line.key ?? '', right.line.key ?? '') ||
    (trustedPriceOf(left) ?? 0) - (trustedPriceOf(right) ?? 0) ||
    compareText(left.line.quantity, right.line.quantity) ||
    byArrival(left, right)
  );
}

export function lineOf(copies: readonly Copy[]): KnownLine {
  const least = (compare: typeof byAge): Copy =>
    copies.reduce((best, copy) => (compare(copy, best) < 0 ? copy : best));
  const ranked = copies.toSorted(byRank);
  const latest = required(ranked.at(-1));
  return {
    reference: least(byArrival).reference,
    first: least(byAge),
    latest,
    copies: ranked,
    quantity: latest.line.quantity,
  };
}

/** The unit price, else the total over the quantity. A zero beside an amount is only padding. */
export function trustedPriceOf({ line, report }: Copy): Cents | undefined {
  if (!report.pricesTrusted) return undefined;
  const { unitPrice, total, quantity } = line;
  const stated = unitPrice === undefined ? undefined : parseMoney(unitPrice);
  if (stated || total === undefined || quantity === '0') return stated;
  return shareOf(parseMoney(total), '1', quantity);
}

/** The copies that say nothing new under another EVN-2. They may have been meant as new lines. */
export function doubtfulRepeats({ copies }: KnownLine): Copy[] {
  return copies.filter((copy, index) => {
    const before = copies[index - 1];
    return (
      before !== undefined &&
      before.report.recordedAt !== copy.report.recordedAt &&
      before.line.quantity === copy.line.quantity &&
      trustedPriceOf(before) === trustedPriceOf(copy)
    );
  });
}
