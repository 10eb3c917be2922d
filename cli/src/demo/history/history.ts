// The three months before the demo's week, played day by day through the graph with the tenant's
// clock set back. Every step is safe to repeat, so a start that was cut short is finished by the next.
import { formatMoney, parseMoney } from '@wardledger/platform/money';
import { addDays, addMonths, type Day, daysBetween, MINUTE_MS } from '@wardledger/platform/time';
import type { Staff } from '../staff.js';
import { equip, placeWardsInDepartments } from '../week/facilities.js';
import { registerPayers } from '../week/insurers.js';
import { playVisit, type Step, stepsOfStay, visitNumberOf } from './bills.js';
import type { HistoryClock } from './clock.js';
import { PAST_STAYS, PAST_VISITS, type PastStay, TILL_DIFFERENCES } from './roster.js';

const FLOAT = parseMoney('200.00');
const DAYS_TO_CLOSE_A_MONTH = 3;
const [{ admitted: FIRST_DAY }] = PAST_STAYS;

interface Till {
  canClose: boolean;
  lines: { method: string; expected: string }[];
}

async function closeTill({ query, once }: Staff, date: Day, day: number): Promise<void> {
  const text =
    'query ($date: Date) { till: cashierTill(date: $date) { canClose lines { method expected } } }';
  const { till } = await query<{ till: Till }>('CASHIER', text, { date });
  if (!till.canClose) return;
  const [off = '0', reason] = TILL_DIFFERENCES[day] ?? [];
  await once(`till/${day}`, 'CASHIER', 'cashierDayClose', 'CashierCloseInput', {
    date,
    openingFloat: formatMoney(FLOAT),
    reason,
    counts: till.lines.map(({ method, expected }) => ({
      method,
      expected,
      counted: formatMoney(
        parseMoney(expected) + (method === 'CASH' ? FLOAT + parseMoney(off) : 0),
      ),
    })),
  });
}

const startOfMonth = (today: Day): Day => `${addDays(today, -1).slice(0, 8)}01`;

/** Last month stays open, for a visitor to close. */
function monthEnds({ query }: Staff, today: Day): Step[] {
  return [3, 2, 1]
    .map((months) => addDays(addMonths(startOfMonth(today), -months), -1))
    .filter((through) => daysBetween(through, today) < FIRST_DAY)
    .map((through) => ({
      day: daysBetween(through, today) - DAYS_TO_CLOSE_A_MONTH,
      play: () =>
        query(
          'FINANCE',
          'mutation ($through: Date!) { periodClose(through: $through) { closedThrough } }',
          { through },
          `close/${through}`,
        ),
    }));
}

/** Somebody is in a bed when last month ends, so that there is care to accrue. In a young month the week has them. */
function dated(stay: PastStay, today: Day): PastStay {
  if (stay.story !== 'over month end') return stay;
  return {
    ...stay,
    admitted: Math.max(stay.admitted, daysBetween(startOfMonth(today), today) + 2),
  };
}

/** If an earlier start began the history, its dates are kept. */
async function lastDayOf({ query }: Staff): Promise<Day> {
  const { admission } = await query<{ admission: { admittedAt: string } | null }>(
    'ADMIN',
    'query ($visit: String) { admission(visitNumber: $visit) { admittedAt } }',
    { visit: visitNumberOf(0) },
  );
  return admission
    ? addDays(admission.admittedAt.slice(0, 10), FIRST_DAY)
    : new Date().toISOString().slice(0, 10);
}

export async function playHistory(staff: Staff, clock: HistoryClock): Promise<void> {
  const today = await lastDayOf(staff);
  // In UTC. They are all hours of the same day in the hospital's zone.
  const moveTo = (day: number, hour: number, minutes = 0): void =>
    clock.moveTo(
      new Date(Date.parse(`${addDays(today, -day)}T${hour}:00:00Z`) + minutes * MINUTE_MS),
    );

  moveTo(FIRST_DAY, 13);
  await equip(staff);
  await placeWardsInDepartments(staff);
  await registerPayers(staff);

  const steps = [
    ...PAST_STAYS.flatMap((stay, index) => stepsOfStay(staff, dated(stay, today), index)),
    ...PAST_VISITS.map((visit, index): Step => ({
      day: visit.day,
      isAtTill: visit.paidBy !== undefined,
      play: () => playVisit(staff, visit, PAST_STAYS.length + index),
    })),
    ...monthEnds(staff, today),
  ];
  for (let day = FIRST_DAY; day > 0; day--) {
    const own = steps.filter((step) => step.day === day);
    for (const [index, { play }] of own.entries()) {
      moveTo(day, 15, 40 * index);
      await play();
    }
    if (!own.some(({ isAtTill }) => isAtTill)) continue;
    moveTo(day, 22);
    await closeTill(staff, addDays(today, -day), day);
  }
}
