import { z } from 'zod';
import { instantOf, tenantLocale } from '@/locale/format';
import { language } from '@/locale/language';
import { type Term, term } from '@/locale/terms';
import { type Field, hinted, type Option, optional } from './field';
import { t } from './phrases';

export * from './field';
export * from './records';

/** The graph takes 8 MiB in a request, and base64 adds a third. */
export const MAX_INLINE_FILE_BYTES = 5_000_000;

const SIGNS = {
  positive: (value: number) => value > 0,
  negative: (value: number) => value < 0,
  notNegative: (value: number) => value >= 0,
};

export function text(label: string, most = 200): Field<string> {
  return { control: 'text', label, schema: z.string().trim().max(most, t('tooLong', { most })) };
}

export const paragraph = (label: string, most = 500): Field<string> => ({
  ...text(label, most),
  control: 'textarea',
});

export const reason = (): Field<string> => paragraph(t('reason'));

export function matching(label: string, pattern: RegExp, message: string): Field<string> {
  return { control: 'text', label, schema: z.string().trim().regex(pattern, message) };
}

/** With both marks, as in "1,234.50" or "1.234,50", the first can only set the thousands apart. */
const GROUPED = /^(-?[1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?!\2)[.,](\d+)$/;

/** What a reader of each language takes for thousands. */
const THOUSANDS = { en: /^[1-9]\d{0,2},\d{3}$/, es: /^[1-9]\d{0,2}\.\d{3}$/, fr: undefined };

const withPoint = (entry: string): string =>
  entry
    .replace(/\s/g, '')
    .replace(
      GROUPED,
      (_, units: string, mark: string, part: string) => `${units.replaceAll(mark, '')}.${part}`,
    )
    .replace(',', '.');

/** Either decimal mark is read. "1,234" has three decimals, so as money it is refused, not guessed. */
function decimal(places: number, sign: keyof typeof SIGNS): z.ZodString {
  return z
    .string()
    .overwrite(withPoint)
    .regex(new RegExp(`^-?\\d{1,10}(\\.\\d{1,${places}})?$`), t('notNumber', { places }))
    .refine((value) => SIGNS[sign](Number(value)), t(sign));
}

export function amount(label: string, sign: keyof typeof SIGNS = 'positive'): Field<string> {
  return { control: 'money', label, schema: decimal(2, sign) };
}

export const price = (label: string): Field<string> => amount(label, 'notNegative');

export const quantity = (): Field<string> => ({
  control: 'number',
  label: t('quantity'),
  // A quantity may have three decimals, and "1,000" must not be billed as one.
  schema: z
    .string()
    .trim()
    .refine((entry) => !THOUSANDS[language.value]?.test(entry), t('noThousands'))
    .pipe(decimal(4, 'positive')),
});

export function percentage(label: string): Field<string> {
  const schema = decimal(4, 'notNegative').refine(
    (value) => Number(value) <= 100,
    t('overHundred'),
  );
  return { control: 'number', label, schema };
}

export function whole(label: string, least = 0, most = 1_000_000): Field<number> {
  const message = t('notWhole', { least, most });
  const inRange = z.number().min(least, message).max(most, message);
  return {
    control: 'number',
    label,
    schema: z.string().trim().regex(/^\d+$/, message).transform(Number).pipe(inRange),
  };
}

export const date = (label: string): Field<string> => ({
  control: 'date',
  label,
  schema: z.iso.date(t('notDate')),
});

export function moment(label: string): Field<string> {
  return {
    control: 'datetime-local',
    label,
    schema: z
      .string()
      .transform(instantOf)
      .pipe(z.string(t('notDate'))),
  };
}

export const momentOrNow = (): Field<string | null> =>
  hinted(optional(moment(t('time'))), t('inZone', { zone: tenantLocale.value.timeZone }));

export const toggle = (label: string): Field<boolean> => ({
  control: 'toggle',
  label,
  schema: z.boolean(),
});

export function oneOf<Value extends string>(label: string, options: Option<Value>[]): Field<Value> {
  return {
    control: 'choice',
    label,
    options,
    schema: z.literal(
      options.map(({ value }) => value),
      t('required'),
    ),
  };
}

export function choice<Value extends Term>(label: string, values: readonly Value[]): Field<Value> {
  return oneOf(
    label,
    values.map((value) => ({ value, label: term(value) })),
  );
}

/** One of some codes, or the other code that a hospital system has sent. */
export function codeAmong(
  label: string,
  options: Option[],
  current: string | null | undefined,
): Field<string | null> {
  const isOther = current && !options.some(({ value }) => value === current);
  return optional(
    oneOf(label, isOther ? [...options, { value: current, label: current }] : options),
  );
}

/** Any number of the options, as boxes to tick. */
export function manyOf<Value extends string>(
  label: string,
  options: Option<Value>[],
  least = 0,
): Field<Value[]> {
  const schema = z.array(oneOf(label, options).schema).min(least, t('tooFew', { least }));
  return { control: 'choices', label, options, schema, isOptional: least === 0 };
}

export function choices<Value extends Term>(
  label: string,
  values: readonly Value[],
  least = 0,
): Field<Value[]> {
  return manyOf(
    label,
    values.map((value) => ({ value, label: term(value) })),
    least,
  );
}

export function lines(label: string): Field<string[]> {
  const schema = z.string().transform((entry) =>
    entry
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean),
  );
  return { control: 'textarea', label, schema, isOptional: true, hint: t('onePerLine') };
}

export function json(label: string): Field {
  const schema = z.string().transform((entry, context): unknown => {
    try {
      return JSON.parse(entry);
    } catch {
      context.addIssue(t('notJson'));
      return z.NEVER;
    }
  });
  return { control: 'textarea', label, schema };
}

export function file(): Field<File> {
  return {
    control: 'file',
    label: t('file'),
    schema: z.file().max(MAX_INLINE_FILE_BYTES, t('fileTooLarge')),
  };
}
