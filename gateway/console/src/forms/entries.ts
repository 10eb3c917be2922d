// From what a dialog starts with to what is typed in it, and from that to what the graph takes.
import {
  type Entries,
  type Entry,
  type Field,
  type Fields,
  type Initial,
  isBlank,
  type RowRules,
} from './field';
import { t } from './phrases';

/** Each is under its field's path, as the graph names it: `reason`, or `lines.0.quantity`. */
export type Problems = Record<string, string | undefined>;

export const rowsIn = (entry: Entry | undefined): Entries[] =>
  Array.isArray(entry) ? entry.filter((row) => typeof row === 'object') : [];

export const newRow = (rules: RowRules, initial: object = rules.initial): Entries =>
  entriesOf(rules.fields, initial);

function entryOf({ control, rows }: Field, initial: Initial): Entry {
  const list: readonly (string | object)[] = typeof initial === 'object' ? (initial ?? []) : [];
  const words = list.filter((item) => typeof item === 'string');
  if (rows) {
    const given = list.filter((item) => typeof item === 'object');
    return Array.from({ length: Math.max(given.length, rows.least) }, (_, index) =>
      newRow(rows, given[index]),
    );
  }
  if (control === 'toggle') return initial === true;
  if (control === 'choices') return words;
  return typeof initial === 'object' ? words.join('\n') : String(initial ?? '');
}

export function entriesOf(fieldsOf: (entries: Entries) => Fields, initial: object = {}): Entries {
  const given = initial as Record<string, Initial>;
  const fill = (fields: Fields): Entries =>
    Object.fromEntries(
      Object.entries(fields).map(([name, field]) => [name, entryOf(field, given[name])]),
    );
  // Twice, since which fields there are may depend on what they start with.
  return fill(fieldsOf(fill(fieldsOf({}))));
}

export interface Reading {
  values: Record<string, unknown>;
  /** Every field that is shown has a key. */
  problems: Problems;
}

export function readEntries(fields: Fields, entries: Entries, prefix = ''): Reading {
  const problems: Problems = {};

  function read(field: Field, name: string): unknown {
    if (field.isHidden) return null;
    const { rows, schema, isOptional } = field;
    const entry = entries[name] ?? entryOf(field, undefined);
    const within =
      rows &&
      rowsIn(entry).map((row, index) =>
        readEntries(rows.fields(row), row, `${prefix}${name}.${index}.`),
      );
    for (const row of within ?? []) Object.assign(problems, row.problems);
    const { data, error } = schema.safeParse(within?.map(({ values }) => values) ?? entry);
    problems[prefix + name] =
      isBlank(entry) && !isOptional ? t('required') : error?.issues[0]?.message;
    return data;
  }

  const values = Object.entries(fields).map(([name, field]) => [name, read(field, name)] as const);
  return { values: Object.fromEntries(values), problems };
}
