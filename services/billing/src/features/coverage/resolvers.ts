import type { Transaction } from '@wardledger/platform/database';
import { mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { formatMoney } from '@wardledger/platform/money';
import { recordOnInvoice } from '../../account/audit-trail.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { isRunningDraft, requireStanding } from '../../rules/invoice.js';
import { openPatientAccountOf } from '../../store/load.js';
import { type Coverage, type Invoice, Invoices } from '../../tables/invoices.js';

async function setCover(tx: Transaction, invoiceId: string, coverage: Coverage): Promise<Invoice> {
  const account = await openPatientAccountOf(tx, Invoices, invoiceId);
  const invoice = account.invoice(invoiceId);
  if (!isRunningDraft(invoice)) requireStanding(invoice);
  recordOnInvoice(account, invoice, 'coverage-set', {
    ...coverage,
    amount: formatMoney(coverage.amount),
  });
  return account.saveInvoice({ ...invoice, coverage: coverage.amount > 0 ? coverage : null });
}

export const coverageResolvers: Resolvers = {
  Mutation: {
    invoiceCoverageSet: mutation({
      permission: 'invoice:create',
      args: withInput({
        invoiceId: input.id,
        insurer: input.text(255),
        authorisation: input.optionalText(100),
        amount: input.price,
      }),
      returns: Invoices,
      run: (tx, { input: { invoiceId, ...coverage } }) => setCover(tx, invoiceId, coverage),
    }),
  },
};
