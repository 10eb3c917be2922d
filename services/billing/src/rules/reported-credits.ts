// Which units each reported credit takes back. It is worked out afresh from all the lines that are
// known, so their order of arrival does not matter.
import { groupBy } from '@wardledger/platform/collections';
import { type Decimal, lesserOf, minus } from '@wardledger/platform/money';
import { byAge, type Copy, type KnownLine } from './reported-line.js';

export interface Matching {
  /** What is left of each charge after its credits, and of each credit after its charges. */
  left: Map<KnownLine, Decimal>;
  takings: { credit: KnownLine; charge: KnownLine }[];
}

export const idOf = ({ first }: KnownLine): string | undefined => first.line.transactionId;

export function isDatedAfter(line: KnownLine, other: KnownLine): boolean {
  return line.first.report.datedAt > other.first.report.datedAt;
}

/** If not, `matchCredits` treats the credit the same with the charge as without it. */
export function mayTakeFrom(credit: Copy, charge: Copy): boolean {
  const { code, transactionId } = credit.line;
  const isNamed = transactionId !== undefined && transactionId === charge.line.transactionId;
  return (
    credit.report.sourceId === charge.report.sourceId &&
    code === charge.line.code &&
    (isNamed || credit.date === charge.date)
  );
}

/**
 * For the lines of one source and code. A credit takes back the charge with its id, and no other.
 * Those that find no such charge then take the newest units of their day.
 */
export function matchCredits(lines: readonly KnownLine[]): Matching {
  const matching: Matching = { left: new Map(lines.map((it) => [it, it.quantity])), takings: [] };
  const credits = lines
    .filter(({ first }) => first.line.direction === 'CREDIT')
    .sort((left, right) => byAge(left.first, right.first));
  if (credits.length === 0) return matching;

  const newestFirst = lines
    .filter(({ first }) => first.line.direction === 'CHARGE')
    .sort((left, right) => byAge(right.first, left.first));
  const byId = groupBy(newestFirst, idOf);
  const byDay = groupBy(newestFirst, ({ first }) => first.date);
  const namesakesOf = (credit: KnownLine): KnownLine[] =>
    idOf(credit) === undefined ? [] : (byId.get(idOf(credit)) ?? []);

  const unnamed = credits.filter((credit) => {
    // A charge that is dated after its credit is a new one.
    const own = namesakesOf(credit).filter((it) => !isDatedAfter(it, credit));
    const { date, line } = credit.first;
    const distanceOf = ({ first }: KnownLine): number =>
      first.date !== date ? 2 : Number(first.line.performedAt !== line.performedAt);
    take(
      matching,
      credit,
      own.sort((left, right) => distanceOf(left) - distanceOf(right)),
    );
    return own.length === 0;
  });

  for (const credit of unnamed) {
    const ofDay = (byDay.get(credit.first.date) ?? []).filter(
      (it) => idOf(credit) === undefined || idOf(it) !== idOf(credit),
    );
    take(matching, credit, [
      ...ofDay.filter((it) => !isDatedAfter(it, credit)),
      ...ofDay.filter((it) => isDatedAfter(it, credit)),
    ]);
  }
  return matching;
}

function take({ left, takings }: Matching, credit: KnownLine, charges: readonly KnownLine[]): void {
  let wanted = credit.quantity;
  for (const charge of charges) {
    if (wanted === '0') break;
    const held = left.get(charge) ?? '0';
    if (held === '0') continue;
    const taken = lesserOf(wanted, held);
    left.set(charge, minus(held, taken));
    wanted = minus(wanted, taken);
    takings.push({ credit, charge });
  }
  left.set(credit, wanted);
}
