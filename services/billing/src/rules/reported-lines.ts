// From all that a stay's sources have sent to the lines that count: repeats folded together,
// corrections applied, and credits set against their charges.
import { compareText, groupBy } from '@wardledger/platform/collections';
import type { Decimal } from '@wardledger/platform/money';
import type { ChargeReport } from '@wardledger/schema/events';
import { isDatedAfter, matchCredits } from './reported-credits.js';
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
 * one line, until a credit has taken from it: a charge that is dated after that is a new one, and
 * so is the credit that then comes again.
 */
function linesAmong(copies: readonly Copy[]): KnownLine[] {
  const all: Copy[][] = [];
  const current = new Map<string | undefined, Copy[]>();
  const hasCredits = copies.some(({ line }) => line.direction === 'CREDIT');
  const byDate = [...groupBy(copies, ({ report }) => report.datedAt)];

  for (const [, dated] of byDate.sort(([left], [right]) => compareText(left, right))) {
    const comesAgain = ({ line }: Copy): boolean => current.has(line.key);
    if (hasCredits && dated.some(comesAgain)) {
      const keys = new Set(dated.map(({ line }) => line.key));
      const isCurrent = ({ first }: KnownLine): boolean =>
        current.get(first.line.key)?.includes(first) ?? false;
      const closed = matchCredits(all.map(lineOf))
        .takings.filter(({ credit, charge }) => !isDatedAfter(charge, credit))
        .filter(({ charge }) => keys.has(charge.first.line.key) && isCurrent(charge))
        .flatMap(({ credit, charge }) => [credit, charge].filter(isCurrent));
      for (const { first } of closed) current.delete(first.line.key);
    }
    for (const copy of dated) {
      const known = current.get(copy.line.key);
      if (known) known.push(copy);
      else all.push([copy]);
      if (!known && copy.line.key !== undefined) current.set(copy.line.key, all.at(-1) ?? []);
    }
  }
  return all.map(lineOf);
}
