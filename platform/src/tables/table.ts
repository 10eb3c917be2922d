// The one reader of CSV and .xlsx. It takes files as spreadsheets save them: any usual encoding and
// separator, a title above the header, blank rows, and columns in any order and case.
import { parse } from 'csv-parse/sync';
import { badInput } from '../errors/index.js';
import { type Openable, readLinesInBatches, textOf } from './lines.js';

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_LINES_BEFORE_HEADER = 50;
const MAX_LINE_BYTES = 1024 * 1024;
const MAX_WORKBOOK_BYTES = 100_000_000;
const [ZIP, OLD_WORKBOOK] = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];

/** How far a quoted cell may run. A quote that is never closed then spoils one row, not the rest. */
const MAX_LINES_IN_ROW = 30;

export interface Columns<Name extends string> {
  /** Each column, with any other headings that it goes by. */
  names: Record<Name, readonly string[]>;
  required: readonly NoInfer<Name>[];
}

export interface TableRow<Name extends string> {
  line: number;
  /** The header and the row as they were written: a table of its own, to keep or to show. */
  raw: string;
  /** Trimmed. An empty cell is absent. */
  cells: Partial<Record<Name, string>>;
  /** Why the row cannot be trusted, if it cannot. */
  fault?: string;
  /** The file stops in this row before a required column, as one does whose download broke off. */
  isCutShort?: true;
  /** It is the last row, has no line end, and is the only one that is short of cells. */
  isCutOff?: true;
  /** It holds only a word such as Total, and numbers. */
  isTotal?: true;
  /** The headings that name no column. */
  unread: readonly string[];
}

interface Header<Name extends string> {
  text: string;
  separator: string;
  columns: (Name | undefined)[];
  unread: string[];
}

interface TextLine {
  text: string;
  number: number;
  fault?: string;
  isUnended?: true;
}

/**
 * A line kept while a quoted cell is open, with what parsing it found, so that it is parsed only
 * once.
 */
interface HeldLine extends TextLine {
  /** Its cells, if it is a whole row. */
  values: string[] | null;
  /** It opens a quote or closes one. */
  hasOddQuotes: boolean;
}

/** Refuses a file whose header cannot be found, naming the columns that it lacks. */
export async function* readTable<Name extends string>(
  open: Openable,
  columns: Columns<Name>,
  legacyEncoding?: string,
): AsyncGenerator<TableRow<Name>> {
  for await (const rows of readTableInBatches(open, columns, legacyEncoding)) yield* rows;
}

/**
 * Like `readTable`, in batches, for a file so long that awaiting each row would be most of the
 * work.
 */
export async function* readTableInBatches<Name extends string>(
  open: Openable,
  columns: Columns<Name>,
  legacyEncoding?: string,
): AsyncGenerator<TableRow<Name>[]> {
  const reader = new TableReader(columns);
  for await (const lines of readLinesInBatches(() => asText(open()), MAX_LINE_BYTES)) {
    const rows: TableRow<Name>[] = [];
    for (const line of lines) {
      const { text, fault } = textOf(line, legacyEncoding);
      const tooLong = line.isTooLong
        ? `The row is over the limit of ${MAX_LINE_BYTES} bytes.`
        : undefined;
      const { number, isUnended } = line;
      rows.push(...reader.push({ number, text, fault: tooLong ?? fault, isUnended }));
    }
    yield rows;
  }
  yield reader.end();
}

/** A workbook is known by its first bytes, whatever it is called. */
async function* asText(chunks: ReturnType<Openable>): AsyncGenerator<Buffer> {
  const held: Buffer[] = [];
  let [start, size] = ['', 0];
  for await (const chunk of chunks) {
    start ||= chunk.toString('latin1', 0, 4);
    if (start === OLD_WORKBOOK)
      throw badInput(
        'UNREADABLE_WORKBOOK',
        'The file is an old or a locked workbook. Save it as .xlsx or CSV, with no password.',
      );
    if (start !== ZIP) yield chunk;
    else if ((size += chunk.length) <= MAX_WORKBOOK_BYTES) held.push(chunk);
    else
      throw badInput(
        'WORKBOOK_TOO_LARGE',
        `The workbook is over the limit of ${MAX_WORKBOOK_BYTES / 1e6} MB. Save it as CSV.`,
      );
  }
  if (held.length > 0)
    yield* (await import('./workbook.js')).workbookAsCsv(Buffer.concat(held.splice(0)));
}

/** Like `readTable`, for text that is already in memory, such as a row's `raw`. */
export function parseTable<Name extends string>(
  text: string,
  columns: Columns<Name>,
): TableRow<Name>[] {
  const reader = new TableReader(columns);
  return [
    ...text.split('\n').flatMap((line, index) => reader.push({ text: line, number: index + 1 })),
    ...reader.end(),
  ];
}

class TableReader<Name extends string> {
  readonly #byHeading: Map<string, Name>;
  #header: Header<Name> | undefined;
  #missing: readonly Name[];
  /** The lines of a row whose quote is still open. */
  #held: HeldLine[] = [];
  #hasShortRow = false;

  constructor(private readonly columns: Columns<Name>) {
    const names = Object.entries(columns.names) as [Name, string[]][];
    this.#byHeading = new Map(
      names.flatMap(([name, others]) => [name, ...others].map((it) => [headingKey(it), name])),
    );
    this.#missing = columns.required;
  }

  push(line: TextLine): TableRow<Name>[] {
    if (!this.#header) return this.#seekHeader(line);
    const values = split(line.text, this.#header.separator);
    if (values && this.#held.length === 0) {
      const row = this.#row(this.#header, [line], values);
      return row ? [row] : [];
    }
    const { text, number, fault } = line;
    this.#held.push({ text, number, fault, values, hasOddQuotes: hasOddQuotes(text) });
    return this.#drain(this.#header, false);
  }

  end(): TableRow<Name>[] {
    if (!this.#header) throw this.#noHeader();
    return this.#drain(this.#header, true);
  }

  #seekHeader({ text, number }: TextLine): [] {
    if (number > MAX_LINES_BEFORE_HEADER) throw this.#noHeader();
    for (const separator of SEPARATORS) {
      const headings = split(text, separator) ?? [];
      const columns = headings.map((heading) => this.#byHeading.get(headingKey(heading)));
      const missing = this.columns.required.filter((name) => !columns.includes(name));
      if (missing.length < this.#missing.length) this.#missing = missing;
      if (missing.length > 0) continue;

      const twice = columns.find((name, index) => name && columns.indexOf(name) < index);
      if (twice)
        throw badInput(
          'DUPLICATE_COLUMN',
          `The header on line ${number} has the column ${twice} twice.`,
        );
      const unread = headings.map(cleanCell).filter((it, index) => it && !columns[index]);
      this.#header = { text, separator, columns, unread };
      break;
    }
    return [];
  }

  #noHeader(): Error {
    const names = this.#missing.join(', ');
    return badInput(
      'MISSING_COLUMN',
      `The file has no header with the column${this.#missing.length > 1 ? 's' : ''} ${names}.`,
    );
  }

  #drain(header: Header<Name>, isLast: boolean): TableRow<Name>[] {
    const rows: TableRow<Name>[] = [];
    for (let [first] = this.#held; first; [first] = this.#held) {
      let [values, count] = [first.values, 1];
      if (!values && first.hasOddQuotes) {
        count = this.#held.findIndex((line) => line !== first && line.hasOddQuotes) + 1;
        if (count === 0 && !isLast && this.#held.length < MAX_LINES_IN_ROW) break;
        // Text after an open quote is taken for the same row only if the whole then fits the header.
        const joined =
          count > 0 ? split(textOfLines(this.#held.slice(0, count)), header.separator, true) : null;
        if (joined?.length === header.columns.length) values = joined;
      }

      const row = this.#row(header, this.#held.splice(0, values ? count : 1), values);
      if (row) rows.push(row);
    }
    return rows;
  }

  #row(header: Header<Name>, lines: TextLine[], values: string[] | null): TableRow<Name> | null {
    const cells: TableRow<Name>['cells'] = {};
    header.columns.forEach((name, index) => {
      const cell = name && cleanCell(values?.[index] ?? '');
      if (cell) cells[name] = cell;
    });
    const isHeaderAgain = this.columns.required.every(
      (name) => this.#byHeading.get(headingKey(cells[name] ?? '')) === name,
    );
    if (values && (!values.some(cleanCell) || isHeaderAgain)) return null;

    let fault = lines.find((line) => line.fault)?.fault;
    if (!values) fault ??= 'A quote is opened and never closed.';
    if (values?.slice(header.columns.length).some(cleanCell)) {
      fault ??= `The row has ${values.length} cells and the header ${header.columns.length}. Put quotes around text that holds the separator.`;
    }
    const row: TableRow<Name> = {
      line: lines[0]?.number ?? 0,
      raw: `${header.text}\n${lines.length === 1 ? lines[0]?.text : textOfLines(lines)}`,
      cells,
      fault,
      unread: header.unread,
    };
    if (values && isTotal(values)) row.isTotal = true;
    if (values && values.length < header.columns.length) {
      if (lines[0]?.isUnended && !this.#hasShortRow) row.isCutOff = true;
      this.#hasShortRow = true;
    }
    if (values && lines[0]?.isUnended) {
      const absent = header.columns.slice(values.length);
      if (this.columns.required.some((name) => absent.includes(name))) row.isCutShort = true;
    }
    return row;
  }
}

function isTotal(values: readonly string[]): boolean {
  const label = values.findIndex((value) => value !== '');
  return (
    /^\s*(grand |sub[ -]?)?totals?:?\s*$/i.test(values[label] ?? '') &&
    values.every((value, index) => index === label || !/\p{L}/u.test(value))
  );
}

const textOfLines = (lines: TextLine[]): string => lines.map(({ text }) => text).join('\n');

function hasOddQuotes(text: string): boolean {
  let isOdd = false;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) isOdd = !isOdd;
  return isOdd;
}

/** The cells of one row, or null while a quote is open. Unless strict, a stray quote is just text. */
function split(text: string, separator: string, isStrict = false): string[] | null {
  if (!text.includes('"')) return text.split(separator);
  const plain = splitWellQuoted(text, separator);
  if (plain) return plain;
  try {
    const options = { delimiter: separator, record_delimiter: '\r', relax_quotes: !isStrict };
    // Spaces around a quoted cell would otherwise make its quotes part of it.
    const tight = text.replace(
      new RegExp(`(^|[${separator}])[ \u00a0]+"|"[ \u00a0]+(?=$|[${separator}])`, 'g'),
      '$1"',
    );
    return parse(tight, options)[0] ?? [];
  } catch {
    return null;
  }
}

/** Starting csv-parse costs more than reading a row, so it is kept for those whose quotes are odd. */
function splitWellQuoted(text: string, separator: string): string[] | null {
  const cells: string[] = [];
  for (let start = 0; start <= text.length;) {
    const isQuoted = text[start] === '"';
    const found = text.indexOf(isQuoted ? '"' : separator, isQuoted ? start + 1 : start);
    const end = found < 0 ? text.length : found;
    const cell = text.slice(isQuoted ? start + 1 : start, end);
    if (isQuoted ? found < 0 || (text[end + 1] ?? separator) !== separator : cell.includes('"'))
      return null;
    cells.push(cell);
    start = end + (isQuoted ? 2 : 1);
  }
  return cells;
}

/** "Admission ID", "admission_id" and "admissionId" are one heading, with or without accents. */
function headingKey(heading: string): string {
  return (/[^ -~]/.test(heading) ? normalized(heading, 'NFD') : heading)
    .replace(/[^A-Za-z0-9]/g, '')
    .toLowerCase();
}

/** Undoes the ways of keeping text as text in a spreadsheet: `="007"`, and a quote before `=+-@`. */
function cleanCell(cell: string): string {
  if (cell === '' || !/^\s*[=']|[^ -\u02ff]/.test(cell)) return cell.trim();
  // eslint-disable-next-line no-control-regex
  const text = cell.replace(/[\0\x1a\u200b]/g, '').trim();
  return normalized(text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[=+\-@])/, ''), 'NFC');
}

/** Sorting a run of accents takes quadratic time, and no language has a run of 30 (UAX #15). */
function normalized(text: string, form: 'NFC' | 'NFD'): string {
  return /\p{M}{30}/u.test(text) ? text : text.normalize(form);
}
