// When an order's doses fall, and which of them nobody has charted.
import { addDays, DAY_MS, dayIn, HOUR_MS, instantOf, MINUTE_MS } from '@wardledger/platform/time';
import type { Order } from '../tables/orders.js';

type Scheduled = Pick<Order, 'schedule' | 'startsAt' | 'endsAt' | 'orderedAt'>;

/** No dose of the order is further than this from the one before it. */
export function longestGapMs({ schedule }: Scheduled): number {
  return schedule && 'everyHours' in schedule ? schedule.everyHours * HOUR_MS : DAY_MS + HOUR_MS;
}

/** The least time between two scheduled doses, by the clock on the wall. Null with no schedule. */
export function shortestGapMs({ schedule }: Pick<Order, 'schedule'>): number | null {
  if (!schedule) return null;
  if ('everyHours' in schedule) return schedule.everyHours * HOUR_MS;
  const times = schedule.times.map(sinceMidnightMsOf).sort((left, right) => left - right);
  const tomorrow = (times[0] ?? 0) + DAY_MS;
  return Math.min(...times.map((time, index) => (times[index + 1] ?? tomorrow) - time));
}

function sinceMidnightMsOf(time: string): number {
  return Number(time.slice(0, 2)) * HOUR_MS + Number(time.slice(3)) * MINUTE_MS;
}

const startOf = ({ startsAt, orderedAt }: Scheduled): Date => startsAt ?? orderedAt;

/**
 * The scheduled times from `first` through `last`, in milliseconds, oldest first. Fixed times of day
 * are listed even outside the order's dates. So when an order is written at 08:30, a dose at 08:35
 * is matched to the 08:00 round, and the 20:00 round stays due.
 */
function slotsOf(order: Scheduled, first: number, last: number): number[] {
  const { schedule } = order;
  if (!schedule) return [];
  const slots: number[] = [];

  if ('everyHours' in schedule) {
    const [start, step] = [startOf(order).getTime(), schedule.everyHours * HOUR_MS];
    const skipped = Math.max(0, Math.ceil((first - start) / step));
    for (let slot = start + skipped * step; slot <= last; slot += step) slots.push(slot);
    return slots;
  }
  const { times, timeZone } = schedule;
  for (
    let day = dayIn(new Date(first), timeZone);
    day <= dayIn(new Date(last), timeZone);
    day = addDays(day, 1)
  ) {
    for (const time of times) {
      const sinceMidnightMs = sinceMidnightMsOf(time);
      slots.push(instantOf({ day, sinceMidnightMs }, timeZone).getTime());
    }
  }
  return [...new Set(slots)]
    .filter((slot) => slot >= first && slot <= last)
    .sort((left, right) => left - right);
}

/**
 * The scheduled times between `from` and `until` that are still due. Recording a dose, even as
 * refused, takes the nearest scheduled time off the list.
 */
export function unchartedSlots(
  order: Scheduled,
  charted: readonly Date[],
  from: Date,
  until: Date,
): Date[] {
  const margin = longestGapMs(order);
  const [earliest, latest] = [from.getTime() - margin, until.getTime() + margin];
  const slots = slotsOf(order, earliest, latest);
  const nearestTo = (time: number): number =>
    slots.reduce(
      (best, slot) => (Math.abs(slot - time) < Math.abs(best - time) ? slot : best),
      Infinity,
    );
  const chartedSlots = new Set(
    charted
      .map(Number)
      .filter((time) => time >= earliest && time <= latest)
      .map(nearestTo),
  );
  return slots
    .filter((slot) => !chartedSlots.has(slot))
    .map((slot) => new Date(slot))
    .filter((slot) => slot >= from && slot <= until)
    .filter((slot) => slot >= startOf(order) && slot <= (order.endsAt ?? slot));
}

/** Whether a scheduled time is so long past that a dose given now would not take it off the list. */
export function hasLapsed(order: Scheduled, slot: Date, now: Date): boolean {
  return slot < now && unchartedSlots(order, [now], slot, slot).length > 0;
}
