// The lines of a JSON event and of CSV rows. Both name what an FT1 has by position.
import { readDate } from '@wardledger/platform/tables';
import type { Dialect } from '../dialects/dialect.js';
import type { LineField, WrittenLine } from '../rules/charge-lines.js';

type NamedLineField = LineField | 'currency';

export const LINE_KEYS: Record<NamedLineField, string> = {
  id: 'id',
  date: 'date',
  endDate: 'end_date',
  type: 'type',
  code: 'code',
  description: 'description',
  quantity: 'quantity',
  total: 'total',
  unitPrice: 'unit_price',
  currency: 'currency',
  department: 'department',
  performer: 'performed_by',
};

/** A file of ADT events may well have a `date` or a `description` of its own, so these are prefixed. */
export const LINE_HEADINGS = {
  id: 'charge_id',
  date: 'charge_date',
  endDate: 'charge_end_date',
  type: 'charge_type',
  code: 'charge_code',
  description: 'charge_description',
  quantity: 'quantity',
  total: 'total',
  unitPrice: 'unit_price',
  currency: 'currency',
  department: 'charge_department',
  performer: 'performed_by',
} as const satisfies Record<NamedLineField, string>;

export function namedLine<Name extends string>(
  position: number,
  names: Record<NamedLineField, Name>,
  valueOf: (name: Name) => string | undefined,
  { dateOrder }: Dialect,
): WrittenLine {
  return {
    name: `Charge ${position}`,
    value: (field) => valueOf(names[field]),
    label: (field) => names[field],
    currencies: [valueOf(names.currency) ?? []].flat(),
    readTime: (text) => readDate(text, dateOrder),
  };
}
