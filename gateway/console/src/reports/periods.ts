import { DateTime } from 'luxon';
import { tenantLocale } from '@/locale/format';

/** Calendar days in the tenant's zone, both included. An empty end is open. */
export interface Period {
  from: string;
  until: string;
}

const whole = (day: DateTime, unit: 'month' | 'year'): [DateTime, DateTime] => [
  day.startOf(unit),
  day.endOf(unit),
];

const USUAL = {
  today: (today) => [today, today],
  yesterday: (today) => [today.minus({ days: 1 }), today.minus({ days: 1 })],
  lastSevenDays: (today) => [today.minus({ days: 6 }), today],
  thisMonth: (today) => [today.startOf('month'), today],
  lastMonth: (today) => whole(today.minus({ months: 1 }), 'month'),
  sinceThreeMonths: (today) => [today.minus({ months: 3 }).startOf('month'), today],
  thisYear: (today) => [today.startOf('year'), today],
  lastYear: (today) => whole(today.minus({ years: 1 }), 'year'),
} satisfies Record<string, (today: DateTime) => [DateTime, DateTime]>;

export type UsualPeriod = keyof typeof USUAL;

export const USUAL_PERIODS = Object.keys(USUAL) as UsualPeriod[];

export function periodOf(name: UsualPeriod): Period {
  const [from, until] = USUAL[name](DateTime.now().setZone(tenantLocale.value.timeZone));
  return { from: from.toFormat('yyyy-MM-dd'), until: until.toFormat('yyyy-MM-dd') };
}

/** The same days, for a list that takes instants and leaves out its `until`. */
export function instantsOf(from: string, until: string): Record<keyof Period, string | null> {
  const start = (day: string, days: number): string | null =>
    DateTime.fromISO(day, { zone: tenantLocale.value.timeZone }).plus({ days }).toISO();
  return { from: start(from, 0), until: start(until, 1) };
}
