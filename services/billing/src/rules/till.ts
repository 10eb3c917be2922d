// A cashier's till. A close never changes, so the next one expects the difference between what the
// days have come to and what the closes before it covered.
import { groupBy } from '@wardledger/platform/collections';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import { addDays, type Day } from '@wardledger/platform/time';
import { type PaymentMethod, paymentMethod } from '@wardledger/schema/events';
import type { CashierClose, Count, DayAmount } from '../tables/cashier-closes.js';

/** A change to a closed day goes into a later close for this long. An older day is closed again by itself. */
export const CARRIED_DAYS = 31;

type Close = Pick<CashierClose, 'date' | 'covers'>;

export interface TillLine {
  method: PaymentMethod;
  takings: Cents;
  alreadyClosed: Cents;
  corrections: Cents;
  expected: Cents;
}

const amountOf = (amounts: readonly DayAmount[]): Cents => sumOf(amounts, ({ amount }) => amount);

/** What no close covers, of one cashier's takings. */
export function unclosed(takings: readonly DayAmount[], closes: readonly Close[]): DayAmount[] {
  const covered = closes.flatMap(({ covers }) =>
    covers.map((it) => ({ ...it, amount: 0 - it.amount })),
  );
  return [...groupBy([...takings, ...covered], ({ date, method }) => `${date} ${method}`).values()]
    .flatMap(([first, ...rest]) =>
      first
        ? { date: first.date, method: first.method, amount: first.amount + amountOf(rest) }
        : [],
    )
    .filter(({ amount }) => amount !== 0);
}

/** The day's own takings that are unclosed, and the changes to earlier days since those were closed. */
export function toCover(
  day: Day,
  takings: readonly DayAmount[],
  closes: readonly Close[],
): DayAmount[] {
  const isCarried = (date: Day): boolean =>
    date < day && date >= addDays(day, -CARRIED_DAYS) && closes.some((it) => it.date === date);
  return unclosed(takings, closes).filter(({ date }) => date === day || isCarried(date));
}

/** Cash always has a line, since an empty till can be over too. */
export function tillLines(
  day: Day,
  takings: readonly DayAmount[],
  closes: readonly Close[],
): TillLine[] {
  const open = toCover(day, takings, closes);
  return paymentMethod.options
    .map((method) => {
      const own = (amounts: readonly DayAmount[]): Cents =>
        amountOf(amounts.filter((it) => it.method === method && it.date === day));
      const expected = amountOf(open.filter((it) => it.method === method));
      return {
        method,
        takings: own(takings),
        alreadyClosed: own(takings) - own(open),
        corrections: expected - own(open),
        expected,
      };
    })
    .filter((it) => it.method === 'CASH' || it.takings || it.alreadyClosed || it.corrections);
}

export function differenceOf({ expected, counted }: Count): Cents {
  return counted === null ? 0 : counted - expected;
}

export interface Tally {
  openingFloat: Cents;
  /** Here cash is all that is in the drawer, the float too. */
  counts: readonly Count[];
  reason: string | null;
}

/** The counts to keep. A method that the cashier leaves out is taken to have had nothing. */
export function checkedCounts(
  lines: readonly TillLine[],
  { openingFloat, counts, reason }: Tally,
): Count[] {
  const checked = paymentMethod.options.flatMap((method): Count[] => {
    const expected = lines.find((it) => it.method === method)?.expected ?? 0;
    const stated = counts.find((it) => it.method === method);
    if (expected !== (stated?.expected ?? 0)) {
      throw conflict(
        'TILL_CHANGED',
        `${formatMoney(expected)} is now expected by ${method}, not ${formatMoney(stated?.expected ?? 0)}. Look at the till again.`,
        'counts',
      );
    }
    const counted = stated?.counted ?? null;
    if (method !== 'CASH') return expected || counted ? [{ method, expected, counted }] : [];
    if (counted === null || counted < 0)
      throw badInput(
        'CASH_NOT_COUNTED',
        'Give the cash that is in the drawer, even if it is 0.',
        'counts',
      );
    return [{ method, expected, counted: counted - openingFloat }];
  });
  const differing = checked.find(differenceOf);
  if (differing && !reason) {
    throw badInput(
      'REASON_REQUIRED',
      `${differing.method} differs from what is expected by ${formatMoney(differenceOf(differing))}. Give a reason.`,
      'reason',
    );
  }
  return checked;
}
