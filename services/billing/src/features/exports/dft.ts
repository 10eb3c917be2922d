// HL7 v2.5, section 6.4.3: a document as one DFT^P03, with an FT1 for each line.
import { escapeText, formatTimestamp } from '@wardledger/platform/hl7';
import { type Cents, formatMoney } from '@wardledger/platform/money';
import { descriptionOf } from '../printing/line-text.js';
import type { Exportable, Sender } from './formats.js';

type Field = string | null | (string | null)[];

/** Fields go by their number in the standard. Only the text within them is escaped. */
function segment(
  name: string,
  fields: Record<number, Field>,
  ready: Record<number, string> = {},
): string {
  const write = (field: Field = null): string =>
    [field]
      .flat()
      .map((text) => escapeText(text ?? ''))
      .join('^');
  const last = Math.max(...Object.keys({ ...fields, ...ready }).map(Number));
  const first = name === 'MSH' ? 2 : 1;
  const written = Array.from(
    { length: last - first + 1 },
    (_, index) => ready[first + index] ?? write(fields[first + index]),
  );
  return `${[name, ...written].join('|')}\r`;
}

const compact = (day: string | null): string | null => day?.replaceAll('-', '') ?? null;

export function asDftMessage(
  { invoice, number, issuedAt, patient, visitNumber, lines }: Exportable,
  { tenant, settings }: Sender,
): string {
  const at = formatTimestamp(issuedAt);
  const price = (cents: Cents): string => `${formatMoney(Math.abs(cents))}&${invoice.currency}`;
  return [
    segment(
      'MSH',
      {
        3: 'WARDLEDGER',
        4: tenant,
        5: settings.hisBillingSystem,
        7: at,
        9: ['DFT', 'P03', 'DFT_P03'],
        10: number,
        11: 'P',
        12: '2.5',
        18: 'UNICODE UTF-8',
      },
      { 2: '^~\\&' },
    ),
    segment('EVN', { 1: 'P03', 2: at }),
    segment('PID', {
      1: '1',
      3: [patient.mrn, null, null, null, 'MR'],
      5: [patient.familyName, patient.givenName],
      7: compact(patient.birthDate),
    }),
    segment('PV1', {
      1: '1',
      2: invoice.kind === 'OUTPATIENT' || !visitNumber ? 'O' : invoice.originalId ? 'U' : 'I',
      19: visitNumber,
    }),
    ...lines.map((line, index) => {
      const { charge, quantity, subtotal, total } = line;
      return segment(
        'FT1',
        {
          1: String(index + 1),
          3: number,
          4: compact(charge.date),
          5: at,
          // The type carries the sign: a charge, or a credit.
          6: (total || subtotal || Number(quantity)) < 0 ? 'CD' : 'CG',
          7: [charge.chargeCode, descriptionOf(line), 'L'],
          10: quantity.replace('-', ''),
          13: charge.department,
        },
        { 11: price(total), 12: price(charge.unitPrice) },
      );
    }),
  ].join('');
}
