import { DateTime } from 'luxon';
import { tenantLocale } from '@/locale/format';
import { language } from '@/locale/language';

/** Calendar days in the tenant's zone, both included. An empty end is open. */
export type Period = Record<'from' | 'until', string>;

const whole = (day: DateTime, unit: 'month' | 'year'): [DateTime, DateTime] => [
  day.startOf(unit),
  day.endOf(unit),
];

const USUAL = {
  today: (today) => [today, today],
  yesterday: (today) => [today.minus({ days: 1 }), today.minus({ days: 1 })],
  lastSevenDays: (today) => [today.minus({ days: 6 }), today],
  lastThirtyDays: (today) => [today.minus({ days: 29 }), today],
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

/** A browser reports the year 0002 on the way to 2026. */
export const isWholeDay = (day: string): boolean => /^[12]\d{3}-/.test(day);

/** Of a month such as `2026-03`. */
export const monthName = (month: string): string =>
  DateTime.fromISO(month, { locale: language.value }).toLocaleString({
    month: 'long',
    year: 'numeric',
  });

/** The days of a month that are in the period. */
export function monthWithin(month: string, { from, until }: Period): Period {
  const [first, last] = [
    `${month}-01`,
    DateTime.fromISO(month).endOf('month').toFormat('yyyy-MM-dd'),
  ];
  return { from: from > first ? from : first, until: until < last ? until : last };
}
