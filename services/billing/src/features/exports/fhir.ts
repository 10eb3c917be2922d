// FHIR R4's Invoice: https://hl7.org/fhir/R4/invoice.html
import { type Cents, formatMoney } from '@wardledger/platform/money';
import type { InvoiceStatus } from '../../tables/invoices.js';
import { descriptionOf } from '../printing/line-text.js';
import type { Exportable, Sender } from './formats.js';

const STATUSES: Record<InvoiceStatus, string> = {
  DRAFT: 'draft',
  FINALIZED: 'issued',
  PARTIALLY_PAID: 'issued',
  PAID: 'balanced',
  CANCELLED: 'cancelled',
  REFUNDED: 'cancelled',
};

/** FHIR's strings hold no control characters, and its codes no runs of white space. */
const plain = (text: string): string => text.replace(/[\p{Cc}\s]+/gu, ' ').trim() || '-';

export function asFhirInvoice(
  { invoice, number, issuedAt, patient, lines, ...links }: Exportable,
  { tenant, settings }: Sender,
): object {
  // FHIR wants a JSON number. Twelve digits survive the trip through one exactly.
  const money = (cents: Cents): object => ({
    value: Number(formatMoney(cents)),
    currency: invoice.currency,
  });
  const mrn = {
    type: { coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v2-0203', code: 'MR' }] },
    value: plain(patient.mrn),
  };
  const lineItem = lines.map((line, index) => ({
    sequence: index + 1,
    chargeItemCodeableConcept: {
      coding: [{ code: plain(line.charge.chargeCode) }],
      text: plain(descriptionOf(line)),
    },
    priceComponent: [
      { type: 'base', factor: Number(line.quantity), amount: money(line.subtotal) },
      ...(line.discount === 0 ? [] : [{ type: 'discount', amount: money(line.discount) }]),
      ...(line.tax === 0 ? [] : [{ type: 'tax', amount: money(line.tax) }]),
    ],
  }));
  return {
    resourceType: 'Invoice',
    id: invoice.id,
    identifier: [{ use: 'official', value: number }],
    status: STATUSES[invoice.status],
    type: { text: invoice.kind },
    subject: {
      type: 'Patient',
      identifier: mrn,
      display: plain(`${patient.givenName ?? ''} ${patient.familyName}`),
    },
    date: issuedAt.toISOString(),
    issuer: { display: plain(settings.organisationName ?? tenant) },
    ...(links.visitNumber && {
      account: { type: 'Account', identifier: { value: plain(links.visitNumber) } },
    }),
    ...(lineItem.length > 0 && { lineItem }),
    totalNet: money(invoice.subtotal - invoice.discount),
    totalGross: money(invoice.total),
    ...(invoice.dueOn && { paymentTerms: `Due on ${invoice.dueOn}.` }),
    ...(links.originalNumber && { note: [{ text: `Refers to ${links.originalNumber}.` }] }),
  };
}

export function asFhirBundle(documents: Exportable[], sender: Sender): object {
  const entry = documents.map((it) => ({
    fullUrl: `urn:uuid:${it.invoice.id}`,
    resource: asFhirInvoice(it, sender),
  }));
  return { resourceType: 'Bundle', type: 'collection', ...(entry.length > 0 && { entry }) };
}
