import { printable } from '../terminal.js';
import type { StayView } from './example-stay.js';

const WIDTH = 82;

/** "9575.00" as "9,575.00". */
const grouped = (amount: string): string => amount.replace(/\B(?=(\d{3})+\.)/g, ',');

const row = (left: string, right: string): string =>
  `${left.padEnd(WIDTH - right.length - 1)} ${right}`;

/** The stay's invoices, as text for a terminal. */
export function renderStay({
  patient,
  visitNumber,
  admittedAt,
  dischargedAt,
  invoices,
}: StayView): string {
  const name = [patient.familyName, patient.givenName].filter(Boolean).join(', ');
  const rule = '-'.repeat(WIDTH);

  return invoices
    .flatMap((invoice) => [
      '',
      row(`Invoice ${invoice.number ?? '(draft)'}`, invoice.status),
      `${name} (${patient.mrn}), visit ${visitNumber}, ${admittedAt.slice(0, 10)} to ${dischargedAt?.slice(0, 10) ?? 'now'}`,
      rule,
      ...invoice.lines.map(({ charge, quantity, subtotal }) =>
        row(
          `${charge.date}  ${charge.description}`,
          `${quantity} x ${grouped(charge.unitPrice).padStart(8)}  ${grouped(subtotal).padStart(10)}`,
        ),
      ),
      rule,
      ...(invoice.tax === '0.00' ? [] : [row('Tax', grouped(invoice.tax))]),
      row(`Total (${invoice.currency})`, grouped(invoice.total)),
      '',
    ])
    .map(printable)
    .join('\n');
}
