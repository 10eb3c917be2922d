import { type Permission, requirePermission } from '@wardledger/platform/auth';
import type { Transaction } from '@wardledger/platform/database';
import { allow, mutation, type MutationResolver, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { dayIn } from '@wardledger/platform/time';
import type { PatientAccount } from '../../account/patient-account.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { overdueOn } from '../../rules/overdue.js';
import { openPatientAccountOf } from '../../store/load.js';
import { requirePayer } from '../../store/payers.js';
import { settingsOf } from '../../store/settings.js';
import { type Invoice, Invoices } from '../../tables/invoices.js';
import { Payers } from '../../tables/payers.js';
import { WriteOffs } from '../../tables/write-offs.js';
import { withReason } from '../arguments.js';
import { escalateDispute, planPayments, raiseDispute, resolveDispute } from './arrangements.js';
import { giveUpDebt, withdrawWriteOff } from './bad-debt.js';

async function arrange(
  tx: Transaction,
  id: string,
  change: (account: PatientAccount, invoice: Invoice) => Invoice,
): Promise<Invoice> {
  const account = await openPatientAccountOf(tx, Invoices, id);
  return account.saveInvoice(change(account, account.invoice(id)));
}

function disputeAction(
  permission: Permission,
  act: typeof raiseDispute,
): MutationResolver<Invoice> {
  return mutation({
    permission,
    args: withReason,
    returns: Invoices,
    run: (tx, { id, reason }) =>
      arrange(tx, id, (account, invoice) => act(account, invoice, reason)),
  });
}

function writeOffAction(act: typeof giveUpDebt): MutationResolver<Invoice> {
  return mutation({
    permission: 'payer-share:settle',
    args: withInput({
      invoiceId: input.id,
      payerCode: input.optionalText(255),
      amount: input.positiveMoney.nullish(),
      reason: input.reason,
    }),
    returns: Invoices,
    async run(tx, { input: { invoiceId, payerCode, ...request } }, { caller }) {
      if (payerCode === null) requirePermission(caller, 'invoice:write-off');
      const party = payerCode === null ? null : (await requirePayer(tx, payerCode)).id;
      const account = await openPatientAccountOf(tx, Invoices, invoiceId);
      act(account, account.invoice(invoiceId), { ...request, party });
      return account.invoice(invoiceId);
    },
  });
}

export const collectionResolvers: Resolvers = {
  Mutation: {
    invoiceDispute: disputeAction('invoice:create', raiseDispute),
    invoiceDisputeEscalate: disputeAction('billing:approve', escalateDispute),
    invoiceDisputeResolve: disputeAction('billing:approve', resolveDispute),
    invoiceWriteOff: writeOffAction(giveUpDebt),
    invoiceWriteOffWithdraw: writeOffAction(withdrawWriteOff),
    paymentPlanCreate: mutation({
      permission: 'billing:approve',
      args: withInput({
        invoiceId: input.id,
        instalments: input.count(1, 60),
        firstDueOn: input.day,
      }),
      returns: Invoices,
      run: (tx, { input: { invoiceId, instalments, firstDueOn } }) =>
        arrange(tx, invoiceId, (account, invoice) =>
          planPayments(account, invoice, instalments, firstDueOn),
        ),
    }),
  },

  WriteOff: { payer: ({ payerId }, _, { one }) => one(Payers, 'id', payerId) },

  Invoice: {
    writeOffs: allow('invoice:read', ({ id }, _, { all }) => all(WriteOffs, 'invoiceId', id)),
    overdue: async (invoice, _, context) =>
      overdueOn(invoice, dayIn(context.runtime.clock.now(), (await settingsOf(context)).timeZone))
        .total,
  },
};
