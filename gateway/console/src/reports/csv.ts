import { stringify } from 'csv-stringify/browser/esm/sync';
import { DateTime } from 'luxon';
import { type Action, action } from '@/forms/action';
import { saveFile } from '@/graph/files';
import { joined, tenantLocale } from '@/locale/format';
import { term } from '@/locale/terms';
import { type Column, shown } from '@/tables/column';
import { t } from './phrases';

/** A spreadsheet follows the computer's region, whichever language the console is in. */
const hasDecimalComma = (1.5).toLocaleString(navigator.language).includes(',');

const isGiven = <Value>(value: Value | null | undefined | false): value is Value =>
  value != null && value !== false;

/** Text that a spreadsheet would run as a formula gets the quote that keeps it text. */
const asText = (text: string): string => text.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'");

/** A figure or a date is written so that a spreadsheet can add it up or sort by it. */
function cellOf<Row>(column: Column<Row>, row: Row): string | null {
  const [text, name] = [column.text?.(row), column.term?.(row)];
  if (isGiven(text)) return asText(text);
  if (name) return term(name);
  const figure = [column.money, column.number, column.percent]
    .map((read) => read?.(row))
    .find(isGiven);
  if (isGiven(figure)) return String(figure).replace('.', hasDecimalComma ? ',' : '.');
  const [day, instant] = [column.day?.(row), column.time?.(row)];
  if (day) return day;
  if (!instant) return null;
  const zone = tenantLocale.value.timeZone;
  return DateTime.fromISO(instant, { zone }).toFormat('yyyy-MM-dd HH:mm:ss');
}

/** What shares a cell on the screen gets a column of its own in the file. */
function fileColumns<Row>(column: Column<Row>, rows: Row[]): Column<Row>[] {
  const { label, badges, note } = column;
  const hasValue = rows.some((row) => cellOf(column, row) !== null);
  const states = (row: Row): string =>
    joined(badges?.(row).map((state) => state && term(state)) ?? [], ', ');
  return shown([
    { ...column, when: hasValue || !(badges ?? column.actions) },
    { label: hasValue ? t('statusOf', { label }) : label, text: states, when: Boolean(badges) },
    { label: t('detailOf', { label }), text: note, when: rows.some((row) => note?.(row)) },
  ]);
}

export function csvOf<Row>(columns: Column<Row>[], rows: Row[]): string {
  const { currency } = shown(columns).find((column) => column.currency) ?? {};
  const written = [
    ...shown(columns).flatMap((column) => fileColumns(column, rows)),
    ...(currency ? [{ label: t('currency'), text: currency }] : []),
  ];
  const cells = rows.map((row) => written.map((column) => cellOf(column, row)));
  return stringify([written.map(({ label }) => asText(label)), ...cells], {
    // Without the mark, Excel reads UTF-8 as the system's code page.
    bom: true,
    delimiter: hasDecimalComma ? ';' : ',',
    record_delimiter: '\r\n',
    // A spreadsheet that expects the other separator would start a new cell at an unquoted one.
    quoted_match: /[,;\t\r\n]/,
  });
}

/**
 * The button that saves a table. `name` is the file's, without its ending. For a paged list, `rows`
 * is `pages.all`, so that the file has every page.
 */
export function csvAction<Row>(
  name: string,
  columns: Column<Row>[],
  rows: () => Row[] | Promise<Row[]>,
): Action {
  return action({
    label: t('csv'),
    isReadOnly: true,
    async run() {
      const content = csvOf(columns, await rows());
      saveFile(`${name}.csv`, new Blob([content], { type: 'text/csv;charset=utf-8' }));
    },
  });
}
