// The one reader of CSV. It takes files as spreadsheets save them: any usual encoding and
// separator, a title above the header, blank rows, and columns in any order and case.
import { parse } from 'csv-parse/sync';
import { badInput } from '../errors/index.js';
import { type Openable, readLines, textOf } from './lines.js';

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_LINES_BEFORE_HEADER = 50;
const MAX_LINE_BYTES = 1024 * 1024;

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
}

interface Header<Name extends string> {
  text: string;
  separator: string;
  columns: (Name | undefined)[];
}

interface TextLine {
  text: string;
  number: number;
  fault?: string;
}

/** Each line is looked at once, however long it is held. */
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
  const reader = new TableReader(columns);
  for await (const line of readLines(open, MAX_LINE_BYTES)) {
    const tooLong = line.isTooLong && {
      fault: `The row is over the limit of ${MAX_LINE_BYTES} bytes.`,
    };
    yield* reader.push({ number: line.number, ...textOf(line, legacyEncoding), ...tooLong });
  }
  yield* reader.end();
}

/** The same for text that is in hand, such as a row's `raw`. */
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
    this.#held.push({ ...line, values, hasOddQuotes: hasOddQuotes(line.text) });
    return this.#drain(this.#header, false);
  }

  end(): TableRow<Name>[] {
    if (!this.#header) throw this.#noHeader();
    return this.#drain(this.#header, true);
  }

  #seekHeader({ text, number }: TextLine): [] {
    if (number > MAX_LINES_BEFORE_HEADER) throw this.#noHeader();
    for (const separator of SEPARATORS) {
      const columns = (split(text, separator) ?? []).map((heading) =>
        this.#byHeading.get(headingKey(heading)),
      );
      const missing = this.columns.required.filter((name) => !columns.includes(name));
      if (missing.length < this.#missing.length) this.#missing = missing;
      if (missing.length > 0) continue;

      const twice = columns.find((name, index) => name && columns.indexOf(name) < index);
      if (twice)
        throw badInput(
          'DUPLICATE_COLUMN',
          `The header on line ${number} has the column ${twice} twice.`,
        );
      this.#header = { text, separator, columns };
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
    const cleaned = values?.map(cleanCell) ?? [];
    const cells: TableRow<Name>['cells'] = {};
    header.columns.forEach((name, index) => {
      if (name && cleaned[index]) cells[name] = cleaned[index];
    });
    const isHeaderAgain = this.columns.required.every(
      (name) => this.#byHeading.get(headingKey(cells[name] ?? '')) === name,
    );
    if (values && (cleaned.every((cell) => !cell) || isHeaderAgain)) return null;

    let fault = lines.find((line) => line.fault)?.fault;
    if (!values) fault ??= 'A quote is opened and never closed.';
    if (cleaned.slice(header.columns.length).some(Boolean)) {
      fault ??= `The row has ${cleaned.length} cells and the header ${header.columns.length}. Put quotes around text that holds the separator.`;
    }
    return {
      line: lines[0]?.number ?? 0,
      raw: `${header.text}\n${textOfLines(lines)}`,
      cells,
      fault,
    };
  }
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

/** "Admission ID", "admission_id" and "admissionId" are one heading, with or without accents. */
function headingKey(heading: string): string {
  return normalized(heading, 'NFD')
    .replace(/[^A-Za-z0-9]/g, '')
    .toLowerCase();
}

/** Undoes the ways of keeping text as text in a spreadsheet: `="007"`, and a quote before `=+-@`. */
function cleanCell(cell: string): string {
  // eslint-disable-next-line no-control-regex
  const text = cell.replace(/[\0\x1a\u200b]/g, '').trim();
  return normalized(text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[=+\-@])/, ''), 'NFC');
}

/** Sorting a run of accents takes quadratic time, and no language has a run of 30 (UAX #15). */
function normalized(text: string, form: 'NFC' | 'NFD'): string {
  return /\p{M}{30}/u.test(text) ? text : text.normalize(form);
}
