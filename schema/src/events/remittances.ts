import { z } from 'zod';
import { amount, day, id } from './values.js';

const ofPayer = z.object({ payerId: id, payerCode: z.string(), currency: z.string().length(3) });

export const remittancePosted = ofPayer.extend({
  remittanceId: id,
  traceNumber: z.string(),
  paidOn: day,
  amount: amount.describe('What the bank received.'),
  claimCount: z.int().nonnegative(),
});

export const claimRemitted = ofPayer.extend({
  remittanceId: id,
  payerClaimId: id,
  number: z.string(),
  accountId: id,
  invoiceId: id,
  paid: amount.describe('As the payer sent it, so it is negative on a reversal.'),
  adjustments: z.array(z.object({ group: z.string(), reason: z.string(), amount })),
});

export const payerCreditUsed = ofPayer.extend({
  amount,
  paymentId: id
    .nullable()
    .describe('The payment that it became, if it was put against an invoice.'),
});
