// From all that a stay's sources have sent to the lines that count: repeats folded together,
// corrections applied, and credits set against their charges.
import { compareText, groupBy } from '@wardledger/platform/collections';
import type { Decimal } from '@wardledger/platform/money';
import type { ChargeReport } from '@wardledger/schema/events';
import { idOf, isDatedAfter, matchCredits, type Matching } from './reported-credits.js';
import { copiesIn, type Copy, type KnownLine, lineOf } from './reported-line.js';

export interface NetLine extends KnownLine {
  /** Of a charge, what no credit has taken back. Of a credit, what has found no charge. */
  left: Decimal;
}

/** The same for any order of the reports, but for the lines' references. */
export function netLines(reports: readonly ChargeReport[], timeZone: string): NetLine[] {
  const copies = reports.flatMap((report) => copiesIn(report, timeZone));
  const groups = groupBy(copies, ({ report, line }) => `${report.sourceId} ${line.code}`);
  return [...groups.values()].flatMap((group) => {
    const lines = linesAmong(group);
    const { left } = matchCredits(lines);
    return lines.map((line) => ({ ...line, left: left.get(line) ?? line.quantity }));
  });
}

/**
 * Goes through one source's copies of one code in the order of their dates. Copies with one key are
 * one line, until its credit has taken from it: a charge that is dated after that is a new one, and
 * so is the credit that then comes again.
 */
function linesAmong(copies: readonly Copy[]): KnownLine[] {
  const all: Copy[][] = [];
  const current = new Map<string | undefined, Copy[]>();
  const hasCredits = copies.some(({ line }) => line.direction === 'CREDIT');
  const byDate = [...groupBy(copies, ({ report }) => report.datedAt)];
  /** The key of each credit so far, by the service that it names. */
  const creditKeys = new Map<string, (string | undefined)[]>();

  for (const [, dated] of byDate.sort(([left], [right]) => compareText(left, right))) {
    const comesAgain = ({ line }: Copy): boolean => current.has(line.key);
    if (hasCredits && dated.some(comesAgain)) {
      const keys = new Set(dated.map(({ line }) => line.key));
      const isCurrent = ({ first }: KnownLine): boolean =>
        current.get(first.line.key)?.includes(first) ?? false;
      const closed = closings(all.map(lineOf))
        .filter(({ charge }) => keys.has(charge.first.line.key) && isCurrent(charge))
        .flatMap(({ credit, charge }) => [credit, charge].filter(isCurrent));
      for (const { first } of closed) current.delete(first.line.key);
    }
    // A new charge ends the earlier credits of its service, even those whose own charge is missing.
    for (const copy of dated.filter((it) => it.line.direction === 'CHARGE' && !comesAgain(it))) {
      for (const key of creditKeys.get(serviceOf(copy)) ?? []) current.delete(key);
      creditKeys.delete(serviceOf(copy));
    }
    for (const copy of dated) {
      const { key, direction } = copy.line;
      const known = current.get(key);
      if (known) known.push(copy);
      else all.push([copy]);
      if (known || key === undefined) continue;
      current.set(key, all.at(-1) ?? []);
      if (direction === 'CREDIT')
        creditKeys.set(serviceOf(copy), [...(creditKeys.get(serviceOf(copy)) ?? []), key]);
    }
  }
  return all.map(lineOf);
}

function serviceOf({ line: { transactionId, date, performedAt } }: Copy): string {
  return JSON.stringify([transactionId, date, performedAt]);
}

/**
 * The takings after which a charge that comes again is a new one. A credit that does not name the
 * charge must have left nothing of it, or a resend would bill the rest twice.
 */
function closings(lines: readonly KnownLine[]): Matching['takings'] {
  const { takings, left } = matchCredits(lines);
  return takings.filter(
    ({ credit, charge }) =>
      !isDatedAfter(charge, credit) && (idOf(credit) === idOf(charge) || left.get(charge) === '0'),
  );
}
