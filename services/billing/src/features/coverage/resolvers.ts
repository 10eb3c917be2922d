import type { Transaction } from '@wardledger/platform/database';
import { mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { enterCover } from '../../account/desk-terms.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { type Authority, authorityOf } from '../../rules/authority.js';
import { holdsCoverOfOthers } from '../../rules/insurer-cover.js';
import { isRunningDraft, requireStanding } from '../../rules/invoice.js';
import { reviseInvoice } from '../../store/revise.js';
import { type Coverage, type Invoice, Invoices } from '../../tables/invoices.js';

async function setCover(
  tx: Transaction,
  invoiceId: string,
  coverage: Coverage,
  authority: Authority,
): Promise<Invoice> {
  const account = await reviseInvoice(tx, invoiceId, (account, invoice) => {
    if (!isRunningDraft(invoice) && !holdsCoverOfOthers(account.bill, invoice))
      requireStanding(invoice);
    enterCover(account, invoice, coverage, authority);
  });
  return account.invoice(invoiceId);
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
      run: (tx, { input: { invoiceId, ...coverage } }, { caller }) =>
        setCover(tx, invoiceId, coverage, authorityOf(caller)),
    }),
  },
};
