// A small table that is read whole, each row into a value, with every bad row listed.
import { z } from 'zod';
import { badInput } from '../errors/index.js';
import { type DateOrder, DateOrderFinder, readDate } from './dates.js';
import type { Openable } from './lines.js';
import { decimalMarkOf, readNumber } from './numbers.js';
import { type Columns, readTable, type TableRow } from './table.js';

const MAX_ROWS = 20_000;
const CUT_OFF = 'The file stops in the middle of this row.';

export interface RowProblem {
  line: number;
  column: string | null;
  message: string;
}

export interface Layout<Name extends string, Value> {
  columns: Columns<Name>;
  /** These are made plain before `row` sees them: 1.234,50 as 1234.5, and 31/01/2026 as 2026-01-31. */
  numbers: readonly NoInfer<Name>[];
  dates: readonly NoInfer<Name>[];
  row: z.ZodType<Value>;
}

export interface Sheet<Value> {
  rows: { line: number; value: Value }[];
  problems: RowProblem[];
  /** The headings that name no column. */
  unread: readonly string[];
  /** What was not read. */
  warnings: string[];
}

/** A cell that says yes or no, in the words that spreadsheets use. */
export const yesOrNo = z.stringbool({
  truthy: ['true', 'yes', 'y', '1', 'vrai', 'oui', 'sí', 'si', 'wahr', 'verdadero'],
  falsy: ['false', 'no', 'n', '0', 'faux', 'non', 'falsch', 'falso'],
  error: 'must be yes or no',
});

/** A cell that holds one of these names, in any case and with spaces for underscores. */
export function oneOf<const Name extends string>(names: readonly Name[]): z.ZodType<Name> {
  return z
    .string()
    .transform((text) => text.toUpperCase().replace(/[\s-]+/g, '_'))
    .pipe(z.enum(names, `must be one of ${names.join(', ')}`));
}

export async function readSheet<Name extends string, Value>(
  open: Openable,
  layout: Layout<Name, Value>,
  dateOrder?: DateOrder | null,
): Promise<Sheet<Value>> {
  const raw: TableRow<Name>[] = [];
  for await (const row of readTable(open, layout.columns)) {
    if (row.isCutOff) row.fault ??= CUT_OFF;
    if (raw.push(row) > MAX_ROWS)
      throw badInput(
        'TOO_MANY_ROWS',
        `The file is over the limit of ${MAX_ROWS} rows.`,
        'contentBase64',
      );
  }
  const cellsOf = (names: readonly Name[]): (string | undefined)[] =>
    raw.flatMap(({ cells }) => names.map((name) => cells[name]));
  const mark = decimalMarkOf(cellsOf(layout.numbers));
  const dates = new DateOrderFinder();
  for (const date of cellsOf(layout.dates)) dates.see(date);

  const plainOf = (name: Name, text: string): { plain: string } | { fault: string } => {
    if (layout.numbers.includes(name)) return readNumber(text, mark);
    if (/^\d([.,]\d+)?E\+\d+$/i.test(text))
      return { fault: 'has lost digits in a spreadsheet. Format the column as text' };
    const date = layout.dates.includes(name)
      ? readDate(text, dateOrder ?? dates.order)
      : { day: text };
    return typeof date === 'string' ? { fault: date } : { plain: date.day };
  };

  const unread = raw[0]?.unread ?? [];
  const warnings = unread.map((heading) => `The column "${heading.slice(0, 80)}" was not read.`);
  const sheet: Sheet<Value> = { rows: [], problems: [], unread, warnings };
  for (const { line, cells, fault, isTotal } of raw) {
    if (isTotal) {
      warnings.push(`Line ${line} is a total, and was not read.`);
      continue;
    }
    const faults = new Map<string | null, string>(fault ? [[null, fault]] : []);
    const plain: Record<string, string> = {};
    for (const [name, text] of fault ? [] : (Object.entries(cells) as [Name, string][])) {
      const cell = plainOf(name, text);
      if ('plain' in cell) plain[name] = cell.plain;
      else faults.set(name, `${name} holds "${text.slice(0, 40)}", which ${cell.fault}.`);
    }
    const { data, error } = layout.row.safeParse(plain);
    for (const { path, message } of fault ? [] : (error?.issues ?? [])) {
      const name = String(path[0]);
      if (!faults.has(name))
        faults.set(name, `${name} ${name in plain ? message : 'must not be empty'}.`);
    }
    if (faults.size === 0) sheet.rows.push({ line, value: data as Value });
    for (const [column, message] of faults) sheet.problems.push({ line, column, message });
  }
  return sheet;
}
