import type { Action } from '@/forms/action';
import type { Term } from '@/locale/terms';

type Read<Row, Value> = (row: Row) => Value | null | undefined | false;

/** A value of a row, in a table or a list of facts. Its key says how it is written and aligned. */
export interface Column<Row> {
  label: string;
  text?: Read<Row, string>;
  term?: Read<Row, Term>;
  money?: Read<Row, string | number>;
  number?: Read<Row, string | number>;
  percent?: Read<Row, string>;
  day?: Read<Row, string>;
  time?: Read<Row, string>;
  badges?: (row: Row) => (Term | null | undefined | false)[];
  actions?: (row: Row) => Action[];
  /** Makes the value a link. */
  to?: Read<Row, string>;
  /** A quieter second line. */
  note?: Read<Row, string>;
  /** For money that is not in the tenant's currency. */
  currency?: (row: Row) => string | undefined;
  strong?: boolean;
  when?: boolean;
}

export const isNumeric = <Row>({ money, number, percent }: Column<Row>): boolean =>
  Boolean(money ?? number ?? percent);

export const shown = <Row>(columns: Column<Row>[]): Column<Row>[] =>
  columns.filter(({ when }) => when !== false);
