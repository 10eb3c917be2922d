// What is printed. A document's own figures never change; what has been paid is as of today.
import { groupBy } from '@wardledger/platform/collections';
import { type Cents, displayMoney, sumOf } from '@wardledger/platform/money';
import type { Paper } from '@wardledger/platform/pdf';
import { dayIn } from '@wardledger/platform/time';
import type { InvoiceKind, PatientSnapshot, PaymentMethod } from '@wardledger/schema/events';
import { insurerDue, patientDue } from '../../rules/insurer-cover.js';
import { balanceOf, isCreditNote } from '../../rules/invoice.js';
import { unallocatedOf } from '../../rules/payment.js';
import type { Contents } from '../../store/contents.js';
import type { Invoice } from '../../tables/invoices.js';
import type { Allocation, Payment } from '../../tables/payments.js';
import type { Settings } from '../../tables/settings.js';
import { descriptionOf, restates } from './line-text.js';

const TITLES: Record<InvoiceKind, string> = {
  STAY: 'Invoice',
  OUTPATIENT: 'Invoice',
  SUPPLEMENTARY: 'Supplementary invoice',
  CONTINUATION: 'Continuation invoice',
  CREDIT_NOTE: 'Credit note',
};

const METHODS: Record<PaymentMethod, string> = {
  CASH: 'Cash',
  CARD: 'Card',
  UPI: 'UPI',
  BANK_TRANSFER: 'Bank transfer',
  CHEQUE: 'Cheque',
  INSURANCE: 'Insurance',
};

export interface Letterhead {
  tenant: string;
  settings: Settings;
  now: Date;
}

function parties(
  { tenant, settings, now }: Letterhead,
  patient: PatientSnapshot,
): Pick<Paper, 'issuer' | 'recipient' | 'createdAt'> {
  return {
    issuer: [
      settings.organisationName ?? tenant,
      ...(settings.organisationAddress?.split(/[\r\n]+/, 8) ?? []),
    ],
    recipient: [
      [patient.givenName, patient.familyName].filter(Boolean).join(' '),
      `MRN ${patient.mrn}`,
    ],
    createdAt: now,
  };
}

function factsOf(facts: Record<string, string | null | undefined>): Paper['facts'] {
  return Object.entries(facts).flatMap(([label, value]) =>
    value ? [[label, value] as [string, string]] : [],
  );
}

/** A line whose amount is zero is left out, unless it is one of the `strong` ones. */
function totalsOf(
  currency: string,
  amounts: Record<string, Cents>,
  strong: string[],
): Paper['totals'] {
  return Object.entries(amounts)
    .filter(([label, amount]) => amount !== 0 || strong.includes(label))
    .map(([label, amount]) => ({
      label,
      value: displayMoney(amount, currency),
      isStrong: strong.includes(label),
    }));
}

export function invoiceLayout(
  { invoice, lines, visitNumber, originalNumber }: Contents,
  patient: PatientSnapshot,
  letterhead: Letterhead,
): Paper {
  const { subtotal, discount, tax, total, paid, credited, issuedAt, coverage } = invoice;
  const parts = (['discount', 'tax'] as const).filter((part) =>
    lines.some((line) => line[part] !== 0),
  );
  const amountWidth = lines.some((line) => Math.abs(line.subtotal) >= 1e9) ? 82 : 60;
  const figure = (heading: string): Paper['columns'][number] => ({
    heading,
    width: amountWidth,
    align: 'right',
  });
  const settlement = invoice.number !== null &&
    !isCreditNote(invoice) && {
      Credited: 0 - credited,
      Paid: 0 - paid,
      'Written off': 0 - invoice.writtenOff,
      'Balance due': balanceOf(invoice),
    };
  const shares = insurerDue(invoice) > 0 && {
    'From the insurer': insurerDue(invoice),
    'From the patient': patientDue(invoice),
  };
  return {
    ...parties(letterhead, patient),
    title: TITLES[invoice.kind],
    reference: invoice.number ?? (invoice.status === 'DRAFT' ? 'Draft' : 'Cancelled draft'),
    facts: factsOf({
      Date: issuedAt && dayIn(issuedAt, letterhead.settings.timeZone),
      Due: invoice.dueOn,
      Visit: visitNumber,
      'Refers to': originalNumber,
      Insurer: coverage && [coverage.insurer, coverage.authorisation].filter(Boolean).join(', '),
    }),
    columns: [
      { heading: 'Date', width: 48 },
      { heading: 'Description' },
      { ...figure('Qty'), width: 30 },
      figure('Unit price'),
      ...parts.map((part) => figure(part === 'tax' ? 'Tax' : 'Discount')),
      figure('Amount'),
    ],
    rows: lines.map((line) => [
      line.charge.date,
      descriptionOf(line) + (line.charge.priceSource === 'PACKAGE' ? ' (in package)' : ''),
      ...(restates(line) ? ['', ''] : [line.quantity, displayMoney(line.charge.unitPrice)]),
      ...[...parts, 'total' as const].map((part) => displayMoney(line[part])),
    ]),
    totals: totalsOf(
      invoice.currency,
      {
        Subtotal: subtotal,
        Discount: 0 - discount,
        Tax: tax,
        Total: total,
        ...settlement,
        ...shares,
      },
      ['Total', 'Balance due'],
    ),
    notes: notesOn(invoice),
  };
}

function notesOn({ status, instalments, currency, notes }: Invoice): string[] {
  return [
    ...(notes?.split(/[\r\n]+/) ?? []),
    ...(status === 'DRAFT'
      ? ['This is a draft. Its amounts may still change, and it is not a request for payment.']
      : []),
    ...(status === 'CANCELLED' || status === 'REFUNDED'
      ? [`This document has been ${status.toLowerCase()}.`]
      : []),
    ...instalments.map(
      ({ dueOn, amount }, index) =>
        `Instalment ${index + 1}: ${displayMoney(amount, currency)} by ${dueOn}`,
    ),
  ];
}

export function receiptLayout(
  payment: Payment,
  allocations: Allocation[],
  invoices: Invoice[],
  patient: PatientSnapshot,
  letterhead: Letterhead,
): Paper {
  const byInvoice = groupBy(allocations, ({ invoiceId }) => invoiceId);
  const paid = invoices
    .map((invoice) => ({
      invoice,
      applied: sumOf(byInvoice.get(invoice.id) ?? [], ({ amount }) => amount),
    }))
    .filter(({ applied }) => applied !== 0);
  const rows = paid.map(({ invoice, applied }) => [
    invoice.number ?? '',
    ...[invoice.total, applied, balanceOf(invoice)].map((cents) => displayMoney(cents)),
  ]);
  const deposit = unallocatedOf(payment);
  return {
    ...parties(letterhead, patient),
    title: 'Receipt',
    reference: payment.number,
    facts: factsOf({
      Date: dayIn(payment.receivedAt, letterhead.settings.timeZone),
      Method: METHODS[payment.method] + (payment.cardLast4 ? ` ending ${payment.cardLast4}` : ''),
      Reference: payment.transactionId,
      Payer: payment.payer,
      'Received by': payment.receivedByName,
    }),
    columns: [
      { heading: 'For' },
      ...['Invoice total', 'This payment', 'Still due'].map((heading) => ({
        heading,
        width: 90,
        align: 'right' as const,
      })),
    ],
    rows: deposit > 0 ? [...rows, ['Held as a deposit', '', displayMoney(deposit), '']] : rows,
    totals: totalsOf(
      payment.currency,
      { Received: payment.amount, Refunded: 0 - payment.refunded },
      ['Received'],
    ),
    notes: [
      ...notesOnStatus(payment, letterhead.settings),
      ...paid
        .filter(({ invoice }) => invoice.writtenOff > 0)
        .map(
          ({ invoice: { writtenOff, currency, number } }) =>
            `${displayMoney(writtenOff, currency)} of ${number} is written off.`,
        ),
    ],
  };
}

function notesOnStatus({ status, voiding }: Payment, { timeZone }: Settings): string[] {
  if (voiding)
    return [
      `This payment was voided on ${dayIn(voiding.voidedAt, timeZone)}, and settles nothing.`,
    ];
  if (status === 'FAILED') return ['This payment has failed, and settles nothing.'];
  return status === 'PENDING' ? ['This payment has yet to clear.'] : [];
}
