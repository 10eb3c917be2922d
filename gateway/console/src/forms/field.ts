import { z } from 'zod';
import { t } from './phrases';

// The page's policy forbids the code that zod would otherwise compile.
z.config({ jitless: true });

/** What a control holds while it is being filled in. All but a file is plain JSON. */
export type Entry = string | boolean | File | string[] | Entries[];

export interface Entries {
  [name: string]: Entry | undefined;
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

/** A control, and the schema that turns its entry into what the graph takes. */
export interface Field<Value = unknown> {
  control:
    | 'text'
    | 'password'
    | 'textarea'
    | 'number'
    | 'money'
    | 'date'
    | 'datetime-local'
    | 'choice'
    | 'choices'
    | 'lookup'
    | 'bed'
    | 'rows'
    | 'toggle'
    | 'file';
  label: string;
  schema: z.ZodType<Value>;
  isOptional?: boolean;
  isHidden?: boolean;
  /** Text that a machine reads, such as a message: it is shown in fixed width, and not spell-checked. */
  isCode?: boolean;
  hint?: string;
  options?: Option[];
  search?: (words: string) => Promise<Option[]>;
  /** What a search depends on besides its words. */
  scope?: string;
  rows?: RowRules;
}

export type Fields = Record<string, Field>;

export type Values<Of extends Fields> = {
  [Name in keyof Of]: Of[Name] extends Field<infer Value> ? Value : never;
};

export type Initial =
  string | number | boolean | null | undefined | readonly string[] | readonly object[];

export interface RowRules {
  fields: (row: Entries) => Fields;
  least: number;
  most: number;
  /** What a new row starts with. */
  initial: Record<string, Initial>;
  addLabel: string;
}

/** The controls that fill in these parts of an input of the graph. */
export type For<Input, Name extends keyof Input = keyof Input> = {
  [Key in Name]-?: Field<Exclude<Input[Key], undefined>>;
};

export const isBlank = (entry: unknown): boolean =>
  typeof entry === 'string' && entry.trim() === '';

export function optional<Value>(field: Field<Value>): Field<Value | null> {
  const schema = z.preprocess((entry) => (isBlank(entry) ? null : entry), field.schema.nullable());
  return { ...field, schema, isOptional: true };
}

export function hinted<Value>(field: Field<Value>, hint: string): Field<Value> {
  return { ...field, hint };
}

/** Asked only when it applies. Otherwise it is not shown, and its value is null. */
export function onlyIf<Value>(applies: boolean, field: Field<Value>): Field<Value | null> {
  return { ...field, isHidden: !applies };
}

type OrNull<Of extends Fields> = { [Name in keyof Of]: Field<Values<Of>[Name] | null> };

export function allOnlyIf<Of extends Fields>(applies: boolean, fields: Of): OrNull<Of> {
  const each = Object.entries(fields).map(([name, field]) => [name, onlyIf(applies, field)]);
  return Object.fromEntries(each) as OrNull<Of>;
}

/** The parts of a correction that differ from what the dialog opened with. */
export function changedOf<Of extends object>(
  values: Of,
  before: NoInfer<Partial<Record<keyof Of, unknown>>>,
): Partial<Of> {
  const changed = Object.entries(values).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Of] ?? null),
  );
  return Object.fromEntries(changed) as Partial<Of>;
}

/**
 * One of a list that only the server can search. `search` should find an option by its own value too,
 * or an initial one is shown as that value. A change of `scope` clears the choice and searches again.
 */
export function lookup(
  label: string,
  search: (words: string) => Promise<Option[]>,
  scope?: Entry,
): Field<string> {
  return { control: 'lookup', label, search, scope: JSON.stringify(scope), schema: z.string() };
}

/** A group of fields that is repeated, such as the lines of a bill. */
export function rows<Of extends Fields>(
  label: string,
  fields: (row: Entries) => Of,
  rules: Partial<Omit<RowRules, 'fields'>> = {},
): Field<Values<Of>[]> {
  const { least = 1, most = 50, initial = {}, addLabel = t('addRow') } = rules;
  return {
    control: 'rows',
    label,
    rows: { fields, least, most, initial, addLabel },
    // It is given the rows' values, each of which its own field has already read.
    schema: z.array(z.custom<Values<Of>>()).max(most, t('tooManyRows', { most })),
  };
}
