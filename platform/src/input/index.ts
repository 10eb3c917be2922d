// The zod pieces that every operation's input is read with. Each message finishes a sentence
// that starts with the field's name.
import { z } from 'zod';
import { badInput } from '../errors/index.js';
import { DECIMAL_PLACES, decimalOf, MAX_CENTS, readFixed } from '../money/index.js';
import { isDay, isPlausibleYear, isTimeZone, YEARS } from '../time/index.js';

/** Any text passes for an id: one that names nothing is not found, rather than malformed. */
export const id = z.string();

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
export function isStorable(value: string): boolean {
  return !value.includes('\0') && value.isWellFormed();
}

export function storable(value: string): string {
  return value.replaceAll('\0', '\uFFFD').toWellFormed();
}

export function anyText(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `must be at most ${maxLength} characters`)
    .refine(isStorable, 'must not hold NUL or broken Unicode');
}

export function text(maxLength: number): z.ZodString {
  return anyText(maxLength).min(1, 'must not be blank');
}

/** Forms send "" for a field that was left empty; it means the same as null. */
export function optionalText(maxLength: number): z.ZodType<string | null> {
  return anyText(maxLength)
    .nullish()
    .transform((value) => value || null);
}

export function count(min: number, max: number): z.ZodInt {
  return z.int().min(min, `must be at least ${min}`).max(max, `must be at most ${max}`);
}

function fixedPoint(places: number, limit: bigint, expected: string): z.ZodType<bigint> {
  return z.union([z.string(), z.number()], expected).transform((value, context) => {
    const units = readFixed(String(value).trim(), places);
    if (units !== null && units <= limit && units >= -limit) return units;
    context.addIssue(expected);
    return z.NEVER;
  });
}

export const money = fixedPoint(
  2,
  BigInt(MAX_CENTS),
  'must be an amount such as "1500.00", with at most ten digits and two decimals',
).transform(Number);

export const price = money.refine((cents) => cents >= 0, 'must not be negative');

const ONE = 10n ** BigInt(DECIMAL_PLACES);
const decimal = fixedPoint(
  DECIMAL_PLACES,
  1_000_000n * ONE,
  'must be a number such as "0.5", up to a million, with at most four decimals',
);

export const quantity = decimal
  .refine((units) => units > 0n, 'must be above zero')
  .transform(decimalOf);

export const percent = decimal
  .refine((units) => units >= 0n && units <= 100n * ONE, 'must be from 0 to 100')
  .transform(decimalOf);

const IMPLAUSIBLE = `must be in a year from ${YEARS.first} to ${YEARS.last}`;
const NOT_A_DAY = 'must be a real date, written YYYY-MM-DD';

export const day = z
  .string(NOT_A_DAY)
  .refine(isDay, { error: NOT_A_DAY, abort: true })
  .refine(isPlausibleYear, IMPLAUSIBLE);

const NOT_AN_INSTANT = 'must be a real time with an offset, such as "2026-01-05T12:00:00Z"';

export const instant = z
  .union(
    [z.iso.datetime({ offset: true }), z.iso.datetime({ offset: true, precision: -1 })],
    NOT_AN_INSTANT,
  )
  .pipe(z.string().refine(isPlausibleYear, IMPLAUSIBLE))
  .transform((value) => new Date(value));

export const timeZone = z
  .string()
  .max(64)
  .refine(isTimeZone, 'must be an IANA zone, such as "America/Toronto"');

/** Reads a value, or refuses it with every field at fault named as the caller wrote it. */
export function parse<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  const result = schema.safeParse(value);
  if (result.success) return result.data;

  const faults = result.error.issues.map(({ path, message }) => ({
    field: (path[0] === 'input' && path.length > 1 ? path.slice(1) : path).join('.'),
    message,
  }));
  const sentence = faults.map(({ field, message }) => `${field} ${message}`.trim()).join('; ');
  throw badInput('INVALID_INPUT', `${sentence}.`, ...new Set(faults.map(({ field }) => field)));
}

/** For a lookup that takes one of several keys: which one was given, and its value. */
export function exactlyOne<Key extends string>(
  args: Record<Key, string | null | undefined>,
): [Key, string] {
  const given = Object.entries(args).filter(([, value]) => value != null) as [Key, string][];
  const [only] = given;
  if (only && given.length === 1) return only;
  const names = Object.keys(args);
  throw badInput('INVALID_INPUT', `Give exactly one of ${names.join(' and ')}.`, ...names);
}

/** The fields of an update that were given a value. */
export function given<Fields extends object>(
  fields: Fields,
): { [Key in keyof Fields]?: NonNullable<Fields[Key]> } {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null)) as object;
}

/**
 * Like `given`, for updates in which null clears a field: drops only the fields that were left out.
 */
export function stated<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as object;
}

export const positiveMoney = money.refine((cents) => cents > 0, 'must be above zero');

export const reason = text(500);

export function list<Item>(item: z.ZodType<Item>, maxLength: number): z.ZodType<Item[]> {
  return z
    .array(item)
    .min(1, 'must not be empty')
    .max(maxLength, `must have at most ${maxLength} entries`);
}

/** Left out means the same as null. */
export function orNull<Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> {
  return schema.nullish().transform((value) => value ?? null);
}

export const base64 = z
  .string()
  .transform((text) => text.replace(/\s/g, ''))
  .refine((text) => !/[^\w+/=-]/.test(text), 'must be base64');
