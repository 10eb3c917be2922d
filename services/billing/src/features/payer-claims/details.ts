// What a person types in for an account's payer claims, where no feed has said it.
import type { Transaction } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import { withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import { MAX_SERVICE_LINES } from '../../rules/service-lines.js';
import { lockAccounts } from '../../store/locks.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { NOTHING_TYPED, PayerClaimDetailsTable } from '../../tables/payer-claim-details.js';
import { revenueCode } from '../price-list/fields.js';

const code = (form: RegExp, expected: string): z.ZodType<string | null | undefined> =>
  z.string().trim().toUpperCase().regex(form, expected).nullish();

const MAX_DIAGNOSES = 25;

/** A field that is left out stays, and null clears it. */
export const detailsInput = withInput({
  invoiceId: input.id,
  admissionType: code(/^[1-59]$/, 'must be 1 to 5, or 9'),
  admissionSource: code(/^[1-9A-G]$/, 'must be 1 to 9, or A to G'),
  disposition: code(/^\d\d$/, 'must be two digits, such as "01"'),
  attendingDoctor: z
    .object({
      code: input.optionalText(50),
      familyName: input.text(100),
      givenName: input.optionalText(100),
    })
    .nullish(),
  diagnoses: input
    .list(
      z.object({
        code: input.text(30),
        description: input.optionalText(200),
        codingSystem: input.optionalText(20),
      }),
      MAX_DIAGNOSES,
    )
    .nullish(),
  revenueCodes: input
    .list(z.object({ chargeCode: input.text(100), revenueCode }), MAX_SERVICE_LINES)
    .nullish(),
});

export async function setDetails(
  tx: Transaction,
  { invoiceId, ...fields }: z.infer<typeof detailsInput>['input'],
): Promise<Invoice> {
  const invoice = await tx.get(Invoices, invoiceId);
  if (!invoice) throw notFound('invoice', 'invoiceId');
  const id = invoice.accountId;
  await lockAccounts(tx, [id]);
  const changes = input.stated(fields);
  const before = await tx.get(PayerClaimDetailsTable, id);
  tx.save(PayerClaimDetailsTable, { id, ...NOTHING_TYPED, ...before, ...changes });
  // The values stay out of the log, since diagnoses are among them.
  tx.audit('payer-claim-details-set', id, { fields: Object.keys(changes) });
  return invoice;
}
