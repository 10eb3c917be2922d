import { formatMoney } from '@wardledger/platform/money';
import { type Cell, writeTable } from '@wardledger/platform/tables';
import { dayIn } from '@wardledger/platform/time';
import type { PatientSnapshot } from '@wardledger/schema/events';
import type { Contents } from '../../store/contents.js';
import type { Amounts } from '../../tables/invoices.js';
import type { ExportFormat, Settings } from '../../tables/settings.js';
import { descriptionOf } from '../printing/line-text.js';
import { asDftMessage } from './dft.js';
import { asFhirBundle } from './fhir.js';

export interface Exportable extends Contents {
  patient: PatientSnapshot;
  number: string;
  issuedAt: Date;
}

export interface Sender {
  tenant: string;
  settings: Settings;
}

interface Format {
  extension: string;
  contentType: string;
  write(documents: Exportable[], sender: Sender): string;
}

export const FORMATS: Record<ExportFormat, Format> = {
  CSV: { extension: 'csv', contentType: 'text/csv; charset=utf-8', write: asCsv },
  HL7: {
    extension: 'hl7',
    contentType: 'x-application/hl7-v2+er7; charset=utf-8',
    write: (documents, sender) => documents.map((it) => asDftMessage(it, sender)).join(''),
  },
  FHIR: {
    extension: 'json',
    contentType: 'application/fhir+json',
    write: (documents, sender) => JSON.stringify(asFhirBundle(documents, sender)),
  },
  JSON: {
    extension: 'json',
    contentType: 'application/json',
    write: (documents, sender) => JSON.stringify(documents.map((it) => asJson(it, sender))),
  },
};

const CSV_HEADER = [
  'invoice_number',
  'patient_mrn',
  'invoice_date',
  'charge_code',
  'description',
  'quantity',
  'unit_price',
  'total',
];

/** `total` is after discount and tax, so that a document's rows add up to what is owed on it. */
function asCsv(documents: Exportable[], { settings }: Sender): string {
  const rows = documents.flatMap(({ number, patient, issuedAt, lines }) =>
    lines.map((line): Cell[] => [
      number,
      patient.mrn,
      dayIn(issuedAt, settings.timeZone),
      line.charge.chargeCode,
      descriptionOf(line),
      ...[line.quantity, formatMoney(line.charge.unitPrice), formatMoney(line.total)].map(
        (plain) => ({ plain }),
      ),
    ]),
  );
  return writeTable(CSV_HEADER, rows);
}

function amountsOf({ subtotal, discount, tax, total }: Amounts): Record<keyof Amounts, string> {
  return {
    subtotal: formatMoney(subtotal),
    discount: formatMoney(discount),
    tax: formatMoney(tax),
    total: formatMoney(total),
  };
}

export function asJson(
  { invoice, lines, patient, ...document }: Exportable,
  { settings }: Sender,
): object {
  return {
    invoice_id: invoice.id,
    invoice_number: document.number,
    kind: invoice.kind,
    original_invoice_number: document.originalNumber,
    invoice_date: dayIn(document.issuedAt, settings.timeZone),
    due_date: invoice.dueOn,
    patient_mrn: patient.mrn,
    visit_number: document.visitNumber,
    currency: invoice.currency,
    ...amountsOf(invoice),
    lines: lines.map(({ charge, ...line }) => ({
      charge_code: charge.chargeCode,
      description: descriptionOf({ charge, ...line }),
      service_date: charge.date,
      department: charge.department,
      quantity: line.quantity,
      unit_price: formatMoney(charge.unitPrice),
      ...amountsOf(line),
    })),
  };
}
