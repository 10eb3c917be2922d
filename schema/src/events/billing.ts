import { z } from 'zod';
import { amount, day, decimal, id, instant } from './values.js';

export const invoiceKind = z.enum(['STAY', 'SUPPLEMENTARY', 'CREDIT_NOTE']);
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

export const invoiceHeader = z.object({
  invoiceId: id,
  kind: invoiceKind,
  admissionId: id,
  patientId: id,
  originalInvoiceId: id.nullable(),
  currency: z.string().length(3),
});
export type InvoiceHeader = z.infer<typeof invoiceHeader>;

export const lineChanged = z.object({
  invoiceId: id,
  admissionId: id,
  chargeId: id,
  reversesChargeId: id.nullable(),
  type: chargeType,
  chargeCode: z.string(),
  date: day,
  quantity: decimal,
  unitPrice: amount,
  total: amount,
});

const amounts = { subtotal: amount, discount: amount, tax: amount, total: amount };

export const invoiceIssued = invoiceHeader.extend({
  number: z.string(),
  issuedAt: instant,
  lineCount: z.int().nonnegative(),
  ...amounts,
});

export const invoiceCancelled = invoiceHeader.extend({
  number: z.string().nullable(),
  reason: z.string(),
});
