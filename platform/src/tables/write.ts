import { stringify } from 'csv-stringify/sync';

/** A plain string is somebody's text. An amount or a date that we wrote ourselves is `{ plain }`. */
export type Cell = string | null | { plain: string };

/** Text that a spreadsheet would run as a formula gets the quote that keeps it text. */
export function writeTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const textOf = (cell: Cell): string =>
    typeof cell === 'string' ? cell.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'") : (cell?.plain ?? '');
  return stringify([header, ...rows.map((row) => row.map(textOf))], {
    record_delimiter: '\r\n',
    // Where the list separator is a semicolon, an unquoted one would start a new cell.
    quoted_match: /[;\t\r\n]/,
  });
}

/** Takes that quote off again, so that a file that we wrote reads back the same. */
export function unguarded(text: string): string {
  return text.replace(/^'(?=\s*[=+\-@])/, '');
}
