import { stringify } from 'csv-stringify/sync';

/** A plain string is somebody's text. An amount or a date that we wrote ourselves is `{ plain }`. */
export type Cell = string | null | { plain: string };

export function writeTable(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return writeRows([header, ...rows]);
}

/** Text that a spreadsheet would run as a formula gets the quote that keeps it text. */
export function writeRows(rows: readonly (readonly Cell[])[]): string {
  const textOf = (cell: Cell): string =>
    typeof cell === 'string' ? cell.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'") : (cell?.plain ?? '');
  return stringify(
    rows.map((row) => row.map(textOf)),
    {
      record_delimiter: '\r\n',
      // Where the list separator is a semicolon, an unquoted one would start a new cell.
      quoted_match: /[;\t\r\n]/,
    },
  );
}
