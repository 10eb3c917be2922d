// What has become of a source's lines, for the sender to check against its own records.
import { compareText, groupBy } from '@wardledger/platform/collections';
import { type Decimal, exceeds, minus } from '@wardledger/platform/money';
import type { ReportedLine } from '@wardledger/schema/events';
import { quantityOf } from './lines.js';
import type { NetLine } from './reported-lines.js';

const FATES = ['received', 'repeated', 'billed', 'credited', 'waiting', 'notBilled'] as const;
type Fate = (typeof FATES)[number];

/** So many units of a line have met this fate. */
export interface Outcome {
  line: ReportedLine;
  fate: Fate;
  quantity: Decimal;
}

export type Tally = Record<Fate, { lines: number; quantity: Decimal }>;

export function whole(line: ReportedLine, fate: Fate): Outcome {
  return { line, fate, quantity: line.quantity };
}

/** `billed` is what the line's charges come to, and `mayFollow` whether the rest is still expected. */
export function outcomesOf(
  { first, latest, copies, quantity, left }: NetLine,
  billed: Decimal,
  mayFollow: boolean,
): Outcome[] {
  const { line } = first;
  const rest = exceeds(left, billed) ? minus(left, billed) : '0';
  const parts: Outcome[] = [
    { line, fate: 'billed', quantity: billed },
    { line, fate: 'credited', quantity: line.direction === 'CREDIT' ? minus(quantity, left) : '0' },
    { line, fate: mayFollow ? 'waiting' : 'notBilled', quantity: rest },
  ];
  return [
    ...copies.filter((it) => it !== latest).map((it) => whole(it.line, 'repeated')),
    ...parts.filter((it) => it.quantity !== '0'),
  ];
}

export function tally(outcomes: readonly Outcome[]): Tally {
  const byFate = groupBy(outcomes, ({ fate }) => fate);
  const counts = FATES.map((fate) => {
    const own = byFate.get(fate) ?? [];
    return [fate, { lines: own.length, quantity: quantityOf(own) }];
  });
  return Object.fromEntries(counts) as Tally;
}

export function tallyByCode(outcomes: readonly Outcome[]): { code: string; tally: Tally }[] {
  return [...groupBy(outcomes, ({ line }) => line.code)]
    .sort(([left], [right]) => compareText(left, right))
    .map(([code, own]) => ({ code, tally: tally(own) }));
}
