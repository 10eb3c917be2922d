import { groupBy } from '@wardledger/platform/collections';
import { newId, type Transaction } from '@wardledger/platform/database';
import { badInput, conflict } from '@wardledger/platform/errors';
import { type Cents, formatMoney, sumOf } from '@wardledger/platform/money';
import { notify } from '@wardledger/platform/notifications';
import { addDays, type Day, dayIn } from '@wardledger/platform/time';
import { postEntry } from '../../account/journal.js';
import { postingDay } from '../../rules/periods.js';
import {
  CARRIED_DAYS,
  checkedCounts,
  differenceOf,
  type Tally,
  type TillLine,
  tillLines,
  toCover,
  unclosed,
} from '../../rules/till.js';
import { lockTenant } from '../../store/locks.js';
import { loadSettings } from '../../store/settings.js';
import { type CashierClose, CashierCloses, type DayAmount } from '../../tables/cashier-closes.js';
import { type TillTakings, tillTakings } from './takings.js';

export interface Till {
  userId: string;
  name: string | null;
  date: Day;
  lines: TillLine[];
  covers: DayAmount[];
  canClose: boolean;
  lastFloat: Cents;
  closes: CashierClose[];
}

export interface UnclosedDay {
  userId: string;
  name: string;
  date: Day;
  amount: Cents;
  wasClosed: boolean;
}

/** The takings of those days, and every close that may cover some of them. */
async function loadDays(
  tx: Transaction,
  from: Day,
  until: Day,
  userId: string | null,
): Promise<{ takings: TillTakings[]; closes: CashierClose[] }> {
  const closes = await (
    await tx.select(CashierCloses)
  )
    .where(userId === null ? {} : { userId })
    .andWhere('it.date BETWEEN :from AND :last', { from, last: addDays(until, CARRIED_DAYS) })
    .orderBy('it.id')
    .getMany();
  return { closes, takings: await tillTakings(tx, from, until, userId) };
}

export async function tillOf(tx: Transaction, userId: string, day: Day | null): Promise<Till> {
  const { timeZone, closedThrough } = await loadSettings(tx);
  const today = dayIn(tx.now, timeZone);
  const latest = postingDay(today, today, closedThrough);
  const date = day ?? latest;
  if (date > latest)
    throw badInput('DATE_IN_FUTURE', `The day cannot be after today, ${latest}.`, 'date');

  const { takings, closes } = await loadDays(tx, addDays(date, -CARRIED_DAYS), date, userId);
  const [last] = await tx.find(CashierCloses, { userId }, { order: { id: 'DESC' }, take: 1 });
  const covers = toCover(date, takings, closes);
  return {
    userId,
    name: takings.at(-1)?.name ?? last?.name ?? null,
    date,
    lines: tillLines(date, takings, closes),
    covers,
    canClose: covers.length > 0,
    lastFloat: last?.openingFloat ?? 0,
    closes: closes.filter((it) => it.date === date),
  };
}

/** Oldest first. */
export async function unclosedDays(
  tx: Transaction,
  from: Day,
  until: Day,
  ofUser: string | null,
): Promise<UnclosedDay[]> {
  const all = await loadDays(tx, from, until, ofUser);
  const names = new Map([...all.closes, ...all.takings].map(({ userId, name }) => [userId, name]));
  const takingsBy = groupBy(all.takings, ({ userId }) => userId);
  const closesBy = groupBy(all.closes, ({ userId }) => userId);
  return [...names]
    .flatMap(([userId, name]) => {
      const closes = closesBy.get(userId) ?? [];
      const open = unclosed(takingsBy.get(userId) ?? [], closes);
      return [...groupBy(open, ({ date }) => date)].map(([date, amounts]) => ({
        userId,
        name,
        date,
        amount: sumOf(amounts, ({ amount }) => amount),
        wasClosed: closes.some((it) => it.date === date),
      }));
    })
    .filter(({ date }) => date >= from && date <= until)
    .sort((left, right) => left.date.localeCompare(right.date));
}

/** It keeps no payment waiting: one that it does not see is left for the next close. */
export async function closeDay(
  tx: Transaction,
  userId: string,
  day: Day | null,
  tally: Tally,
): Promise<CashierClose> {
  await lockTenant(tx, 'shared');
  await tx.lock([`till/${userId}`]);
  const settings = await loadSettings(tx);
  const { name, date, lines, covers } = await tillOf(tx, userId, day);
  const counts = checkedCounts(lines, tally);
  const { actor } = tx.cause;
  const cashier = userId === actor.userId ? actor.name : name;
  if (cashier === null || (covers.length === 0 && !counts.some(differenceOf)))
    throw conflict('NOTHING_TO_CLOSE', `Nothing of ${date} is left to close.`, 'date');

  const cashDifference = sumOf(counts, (it) => (it.method === 'CASH' ? differenceOf(it) : 0));
  const { currency } = settings;
  const close = tx.save(CashierCloses, {
    id: newId(),
    userId,
    name: cashier,
    date,
    currency,
    openingFloat: tally.openingFloat,
    counts,
    covers,
    cashDifference,
    reason: tally.reason,
    closedAt: tx.now,
    closedBy: actor.userId,
    closedByName: actor.name,
  });
  postEntry(
    { writes: tx, settings, today: dayIn(tx.now, settings.timeZone) },
    'CASH_COUNT',
    close,
    [
      ['CASH', cashDifference],
      ['CASH_OVER_AND_SHORT', -cashDifference],
    ],
    date,
  );
  tx.emit('wardledger.period.cashier-day-closed', close.id, {
    closeId: close.id,
    userId,
    date,
    currency,
    counts: counts.map(({ method, expected, counted }) => ({
      method,
      expected: formatMoney(expected),
      counted: counted === null ? null : formatMoney(counted),
    })),
    cashDifference: formatMoney(cashDifference),
  });
  if (cashDifference !== 0) {
    const amount = formatMoney(cashDifference);
    notify(tx, {
      kind: 'CASH_DIFFERS',
      roles: ['BILLING_MANAGER'],
      subjectId: close.id,
      parameters: { day: date, amount },
      message: `A till of ${date} was closed with a cash difference of ${amount}.`,
    });
  }
  return close;
}
