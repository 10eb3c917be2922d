// What a payer is expected to pay, until it has answered.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, type Decimal, percentOf, sumOf } from '@wardledger/platform/money';
import type { Charge } from '../tables/charges.js';
import type { AccountPolicy, PolicyTerms } from '../tables/payers.js';
import { holdsOn } from './insurer-cover.js';
import { isHourly } from './sources.js';

/** A line after discount, tax, adjustments and allowances. */
export interface CoveredLine extends Pick<Charge, 'date' | 'category'> {
  amount: Cents;
  /** How many room days it is, or is a part of. Zero for anything else. */
  roomDays: number;
}

/** An invoice, net of its credit notes. */
export interface Billed {
  net: Cents;
  lines: readonly CoveredLine[];
  /** The most that payers get of an invoice that release 0.1.0 issued. */
  limit?: Cents | null;
}

/** The copay, then the deductible, then the coinsurance come off, and the rest is paid up to the limit. */
export function shareUnder(terms: PolicyTerms, covered: Cents): Cents {
  const rest = Math.max(0, covered - (terms.copay ?? 0) - (terms.deductible ?? 0));
  return Math.min(rest - percentOf(rest, terms.coinsurancePercent ?? '0'), terms.limit ?? Infinity);
}

/**
 * The payer's share of each invoice, oldest first, given what earlier payers have `left` of each.
 * It is worked out over the account so far, so a copay, a deductible and a limit are used once.
 */
export function estimate(
  policy: AccountPolicy,
  invoices: readonly Billed[],
  left: readonly Cents[],
): Cents[] {
  const room = invoices.map(({ limit }, index) =>
    Math.max(0, Math.min(left[index] ?? 0, limit ?? Infinity)),
  );
  let [leftSoFar, given, share] = [0, 0, 0];
  const shares = invoices.map((_, index) => {
    leftSoFar += Math.max(0, left[index] ?? 0);
    share = shareUnder(
      policy.terms,
      Math.min(coveredOf(policy, invoices.slice(0, index + 1)), leftSoFar),
    );
    const part = Math.max(0, Math.min(share - given, room[index] ?? 0));
    given += part;
    return part;
  });
  // A later line can make more of an earlier invoice the payer's than its own invoice has room for.
  const more = fill(
    share - given,
    room.map((it, index) => it - (shares[index] ?? 0)),
  );
  return shares.map((it, index) => it + (more[index] ?? 0));
}

/** Puts an amount into places with this much room each, in order. */
export function fill(amount: Cents, room: readonly Cents[]): Cents[] {
  let rest = amount;
  return room.map((most) => {
    const part = Math.max(0, Math.min(rest, most));
    rest -= part;
    return part;
  });
}

/** The lines that are within the policy's dates and in no excluded category, with room days up to their limit. */
function coveredOf(policy: AccountPolicy, invoices: readonly Billed[]): Cents {
  const { excludedCategories = [], roomLimitPerDay = Infinity } = policy.terms;
  const lines = invoices.flatMap((it) => it.lines);
  const counted = lines.filter(
    ({ date, category }) =>
      holdsOn(policy, date) && !(category && excludedCategories.includes(category)),
  );
  const total = (some: readonly CoveredLine[]): Cents => sumOf(some, ({ amount }) => amount);
  const days = [
    ...groupBy(
      counted.filter(({ roomDays }) => roomDays > 0),
      ({ date }) => date,
    ).values(),
  ];
  const overLimit = sumOf(days, (own) =>
    Math.max(0, total(own) - roomLimitPerDay * Math.max(...own.map(({ roomDays }) => roomDays))),
  );
  const covered = total(counted) - overLimit;
  // Documents differ from their lines by rounding, and that must not fall to the patient.
  return covered === total(lines) ? sumOf(invoices, ({ net }) => net) : covered;
}

/** A bed by the hour is no room day. Halves of a day share its limit, and a line typed in for several days has each day's. */
export function roomDaysOf(
  charge: Pick<Charge, 'type' | 'sourceKind' | 'sourceReference'>,
  quantity: Decimal,
): number {
  if (charge.type !== 'ROOM') return 0;
  if (charge.sourceKind !== 'ROOM_DAY') return Math.ceil(Number(quantity));
  return isHourly(charge) ? 0 : 1;
}
