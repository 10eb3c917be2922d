import { DateTime } from 'luxon';
import { shallowRef } from 'vue';
import type { NamedFragment, PlaceFragment } from '@/generated/api';
import { language } from './language';

/** While billing cannot be asked there is no currency, rather than a guess at one. */
export const UNKNOWN_LOCALE = { timeZone: 'UTC' };

export const tenantLocale = shallowRef<{ currency?: string; timeZone: string }>(UNKNOWN_LOCALE);

const formats = new Map<string, Intl.NumberFormat>();

/** Intl reads a decimal string exactly, so an amount is never a float on its way to the screen. */
function formatted(value: string | number, options: Intl.NumberFormatOptions): string {
  const key = language.value + JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(language.value, options);
  formats.set(key, format);
  return format.format(value as Intl.StringNumericLiteral);
}

export function money(amount: string | number, currency = tenantLocale.value.currency): string {
  return formatted(amount, {
    ...(currency && { style: 'currency', currency, currencyDisplay: 'narrowSymbol' }),
    minimumFractionDigits: 2,
    useGrouping: 'always',
  });
}

export const number = (value: string | number): string =>
  formatted(value, { maximumFractionDigits: 4 });

export const percent = (value: string): string =>
  formatted(value, { style: 'unit', unit: 'percent', maximumFractionDigits: 4 });

export const isPositive = (amount: string): boolean => Number(amount) > 0;

/** A calendar day is the same day in every zone. */
export const day = (date: string): string =>
  DateTime.fromISO(date, { zone: 'UTC', locale: language.value }).toLocaleString(DateTime.DATE_MED);

const inTenantZone = (iso: string): DateTime =>
  DateTime.fromISO(iso, { zone: tenantLocale.value.timeZone, locale: language.value });

export const time = (instant: string): string =>
  inTenantZone(instant).toLocaleString({
    dateStyle: 'medium',
    timeStyle: 'short',
    hourCycle: 'h23',
  });

/** What a person types is the hospital's time, wherever their browser is. */
export const instantOf = (wallTime: string): string | null => inTenantZone(wallTime).toISO();

export const wallTimeOf = (instant: string): string =>
  inTenantZone(instant).toFormat("yyyy-MM-dd'T'HH:mm");

export const daysAgo = (days: number): string =>
  DateTime.now().setZone(tenantLocale.value.timeZone).minus({ days }).toFormat('yyyy-MM-dd');

export const joined = (parts: (string | null | undefined | false)[], separator = ' · '): string =>
  parts.filter(Boolean).join(separator);

export const patientName = (patient: NamedFragment | null | undefined): string =>
  joined([patient?.familyName, patient?.givenName], ', ');

export const place = (location: PlaceFragment | null | undefined): string =>
  joined([location?.ward, location?.room, location?.bed], ' / ');
