import type { Permission } from '@wardledger/platform/auth';
import type { Transaction } from '@wardledger/platform/database';
import { mutation, type MutationResolver, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { dayIn } from '@wardledger/platform/time';
import type { Books } from '../accounts/books.js';
import { openBooksOf } from '../accounts/load.js';
import type { Resolvers } from '../generated/resolvers.js';
import { type Invoice, Invoices } from '../invoices/entities.js';
import { withReason } from '../invoices/resolvers.js';
import { settingsOf } from '../settings/resolvers.js';
import {
  cover,
  escalateDispute,
  planPayments,
  raiseDispute,
  resolveDispute,
} from './arrangements.js';
import { overdueOn } from './terms.js';

async function arrange(
  tx: Transaction,
  id: string,
  change: (books: Books, invoice: Invoice) => Invoice,
): Promise<Invoice> {
  const books = await openBooksOf(tx, Invoices, id);
  return books.saveInvoice(change(books, books.invoice(id)));
}

function disputeAction(
  permission: Permission,
  act: typeof raiseDispute,
): MutationResolver<Invoice> {
  return mutation({
    permission,
    args: withReason,
    returns: Invoices,
    run: (tx, { id, reason }) => arrange(tx, id, (books, invoice) => act(books, invoice, reason)),
  });
}

export const collectionResolvers: Resolvers = {
  Mutation: {
    invoiceDispute: disputeAction('invoice:create', raiseDispute),
    invoiceDisputeEscalate: disputeAction('billing:approve', escalateDispute),
    invoiceDisputeResolve: disputeAction('billing:approve', resolveDispute),
    paymentPlanCreate: mutation({
      permission: 'billing:approve',
      args: withInput({
        invoiceId: input.id,
        instalments: input.count(1, 60),
        firstDueOn: input.day,
      }),
      returns: Invoices,
      run: (tx, { input: { invoiceId, instalments, firstDueOn } }) =>
        arrange(tx, invoiceId, (books, invoice) =>
          planPayments(books, invoice, instalments, firstDueOn),
        ),
    }),
    invoiceCoverageSet: mutation({
      permission: 'invoice:create',
      args: withInput({
        invoiceId: input.id,
        insurer: input.text(255),
        authorisation: input.optionalText(100),
        amount: input.price,
      }),
      returns: Invoices,
      run: (tx, { input: { invoiceId, ...coverage } }) =>
        arrange(tx, invoiceId, (books, invoice) => cover(books, invoice, coverage)),
    }),
  },

  Invoice: {
    overdue: async (invoice, _, context) =>
      overdueOn(invoice, dayIn(context.runtime.clock.now(), (await settingsOf(context)).timeZone))
        .total,
  },
};
