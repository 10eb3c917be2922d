import { EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import { decimalOf, decimalUnits, formatMoney, parseMoney } from '../money/index.js';

export interface Row {
  id: string;
}

interface ColumnKind {
  type: EntitySchemaColumnOptions['type'];
  read?: (stored: string) => unknown;
  /** Gives the text that PostgreSQL reads the value from, where plain JSON is not it. */
  write?: (value: never) => unknown;
}

const COLUMN_KINDS = {
  id: { type: 'uuid' },
  text: { type: 'text' },
  integer: { type: 'integer' },
  boolean: { type: 'boolean' },
  day: { type: 'date' },
  instant: { type: 'timestamptz' },
  json: { type: 'jsonb' },
  money: { type: 'numeric', read: parseMoney, write: formatMoney },
  decimal: { type: 'numeric', read: (stored) => decimalOf(decimalUnits(stored)) },
  bytes: { type: 'bytea', write: (value: Buffer) => `\\x${value.toString('hex')}` },
} satisfies Record<string, ColumnKind>;

type ColumnKindName = keyof typeof COLUMN_KINDS;

/**
 * How rows of one kind are stored. The tenant is not among the columns: the database fills it in
 * and filters on it, so no query can forget to.
 */
export interface Table<Stored extends Row> {
  name: string;
  /** The database refuses to update or delete its rows. */
  appendOnly: boolean;
  kinds: Record<keyof Stored, ColumnKindName>;
  columns: string[];
  entity: EntitySchema<Stored>;
  /** Its columns under the names of their properties, for `fromRecord`. */
  selection: string;
  fromRecord(record: Record<string, unknown>): Stored;
  toRecord(row: Stored): Record<string, unknown>;
}

/** What code that handles every kind of row alike needs to know of a table. */
export interface AnyTable extends Pick<Table<Row>, 'name' | 'appendOnly' | 'columns'> {
  entity: object;
  toRecord(row: never): Record<string, unknown>;
}

export function columnName(property: string): string {
  return property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}

export function sqlType<Stored extends Row>({ kinds }: Table<Stored>, key: keyof Stored): string {
  return COLUMN_KINDS[kinds[key]].type;
}

export function table<Stored extends Row>(
  name: string,
  kinds: Record<keyof Stored, ColumnKindName>,
  { appendOnly = false } = {},
): Table<Stored> {
  const fields = Object.entries<ColumnKindName>(kinds).map(([property, kindName]) => {
    const kind: ColumnKind = COLUMN_KINDS[kindName];
    return { property, column: columnName(property), ...kind };
  });

  const columns = fields.map(({ property, column, type, read }) => {
    const from = (stored: string | null): unknown => (stored === null ? null : read?.(stored));
    const transformer = read && { from, to: (value: unknown) => value };
    return [property, { name: column, type, primary: property === 'id', transformer }] as const;
  });

  const converted = fields.filter(({ read }) => read);
  // `toRecord` copies this template, because filling existing properties is far quicker than adding
  // them.
  const blank = Object.fromEntries(fields.map(({ column }) => [column, null]));

  return {
    name,
    appendOnly,
    kinds,
    columns: fields.map(({ column }) => column),
    entity: new EntitySchema<Stored>({ name, columns: Object.fromEntries(columns) as object }),
    selection: fields.map(({ column, property }) => `"${column}" AS "${property}"`).join(),
    fromRecord(record) {
      for (const { property, read } of converted)
        if (record[property] !== null) record[property] = read?.(record[property] as string);
      return record as unknown as Stored;
    },
    toRecord(row) {
      const record: Record<string, unknown> = { ...blank };
      for (const { property, column, write } of fields) {
        const value = row[property as keyof Stored];
        record[column] = write && value !== null ? write(value as never) : value;
      }
      return record;
    },
  };
}

/** Some of a row, with its amounts as people read them, for the audit trail. */
export function readable<Stored extends Row>(
  { kinds }: Table<Stored>,
  fields: Partial<Stored>,
): object {
  const isMoney = (name: string, value: unknown): value is number =>
    kinds[name as keyof Stored] === 'money' && typeof value === 'number';
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      isMoney(name, value) ? formatMoney(value) : value,
    ]),
  );
}
