import { z } from 'zod';
import { amount, day, decimal, id, instant } from './values.js';

export const invoiceKind = z.enum([
  'STAY',
  'OUTPATIENT',
  'SUPPLEMENTARY',
  'CONTINUATION',
  'CREDIT_NOTE',
]);
export type InvoiceKind = z.infer<typeof invoiceKind>;

export const chargeType = z.enum([
  'MEDICATION',
  'ROOM',
  'PROCEDURE',
  'LAB',
  'SERVICE',
  'DIET',
  'ADJUSTMENT',
]);
export type ChargeType = z.infer<typeof chargeType>;

export const priceSource = z.enum(['BASE', 'TARIFF', 'PACKAGE', 'MANUAL']);
export type PriceSource = z.infer<typeof priceSource>;

export const paymentMethod = z.enum([
  'CASH',
  'CARD',
  'UPI',
  'BANK_TRANSFER',
  'CHEQUE',
  'INSURANCE',
]);
export type PaymentMethod = z.infer<typeof paymentMethod>;

const onAccount = z.object({
  invoiceId: id,
  accountId: id.describe('What a set of documents share: the id of their stay, if they have one.'),
  admissionId: id.nullable(),
});

export const invoiceHeader = onAccount.extend({
  kind: invoiceKind,
  patientId: id,
  originalInvoiceId: id.nullable(),
  currency: z.string().length(3),
});
export type InvoiceHeader = z.infer<typeof invoiceHeader>;

export const lineChanged = onAccount.extend({
  chargeId: id,
  reversesChargeId: id.nullable(),
  type: chargeType,
  chargeCode: z.string(),
  priceSource,
  date: day,
  quantity: decimal,
  unitPrice: amount,
  total: amount,
});

export const discountApplied = invoiceHeader.extend({
  discount: amount.describe("All that is now off the draft, a tariff's percent included."),
  approvedBy: z.string().nullable(),
});

const amounts = { subtotal: amount, discount: amount, tax: amount, total: amount };

const ramqLine = z.object({
  chargeId: id,
  ramqCode: z.string(),
  date: day,
  quantity: decimal,
  total: amount,
});
export type RamqLine = z.infer<typeof ramqLine>;

export const invoiceIssued = invoiceHeader.extend({
  ramqLines: z.array(ramqLine).describe('The lines whose charge code names a RAMQ code.'),
  number: z.string(),
  issuedAt: instant,
  lineCount: z.int().nonnegative(),
  ...amounts,
});

const endReason = z.enum([
  'ADMISSION_CANCELLED',
  'DISCHARGE_CANCELLED',
  'CREDITED_IN_FULL',
  'NOTHING_LEFT',
  'VOIDED',
  'REFUNDED',
]);
export type EndReason = z.infer<typeof endReason>;

export const invoiceEnded = invoiceHeader.extend({
  number: z.string().nullable(),
  reason: endReason,
});

/** Comes just before the invoice's cancellation and its credit note. */
export const invoiceRebilled = invoiceHeader.extend({ number: z.string() });

export const paymentChanged = z.object({
  paymentId: id,
  number: z.string(),
  patientId: id,
  payerId: id
    .nullable()
    .optional()
    .describe("The payer whose money it is, if it is not the patient's."),
  method: paymentMethod,
  transactionId: z.string().nullable(),
  status: z.enum(['PENDING', 'CLEARED', 'FAILED', 'REFUNDED']),
  currency: z.string().length(3),
  amount: amount.describe(
    'What this event is about: the whole payment, or the part refunded or allocated.',
  ),
});
export type PaymentChanged = z.infer<typeof paymentChanged>;

/** A negative amount takes an earlier allocation back. */
export const paymentAllocated = paymentChanged.extend({ invoiceId: id });

export const paymentRefunded = paymentChanged.extend({
  refundMethod: paymentMethod.optional().describe('Set when it went out by another method.'),
});

export const invoiceWrittenOff = invoiceHeader.extend({
  number: z.string(),
  amount: amount.describe('Negative when it takes an earlier write-off back.'),
  payerId: id.nullable().describe("Null when it is of the patient's share."),
});

export const contractualAllowanceBooked = invoiceHeader.extend({
  number: z.string(),
  payerId: id,
  amount: amount.describe('Negative when it takes an earlier allowance back.'),
});

export const sharesChanged = invoiceHeader.extend({
  number: z.string(),
  shares: z
    .array(z.object({ payerId: id.nullable(), amount }))
    .describe(
      'Net of credit notes: the payers in order of priority, then the patient, whose id is null.',
    ),
});

export const periodClosed = z.object({ through: day.describe('The last day that is closed.') });

export const cashierDayClosed = z.object({
  closeId: id,
  userId: z.string().describe('The cashier.'),
  date: day,
  currency: z.string(),
  counts: z.array(
    z.object({
      method: paymentMethod,
      expected: amount,
      counted: amount.nullable().describe('Cash is without the float. Null if it was not checked.'),
    }),
  ),
  cashDifference: amount.describe('Above zero when the till was over.'),
});

/** It names no patient, member id or diagnosis. */
export const payerClaimChanged = z.object({
  payerClaimId: id,
  number: z.string(),
  kind: z.enum(['ORIGINAL', 'REPLACEMENT', 'VOID']),
  accountId: id,
  invoiceId: id.describe('The first of the invoices that it covers.'),
  payerId: id,
  previousPayerClaimId: id.nullable(),
  currency: z.string().length(3),
  total: amount,
  hasProblems: z.boolean().describe('If so, it may be made again under the same id and number.'),
  batchNumber: z.string().optional().describe('Of the file that it was sent in, if any.'),
});
