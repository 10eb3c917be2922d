import type { Transaction } from '@wardledger/platform/database';
import { allow, byId, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { sumOf } from '@wardledger/platform/money';
import { OutboundTasks } from '@wardledger/platform/outbound-tasks';
import { paymentMethod } from '@wardledger/schema/events';
import { z } from 'zod';
import { unallocate } from '../../account/allocate.js';
import type { PatientAccount } from '../../account/patient-account.js';
import { clear, fail, voidPayment } from '../../account/payments.js';
import { refund } from '../../account/refund.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { balanceOf } from '../../rules/invoice.js';
import { unallocatedOf } from '../../rules/payment.js';
import { openPatientAccountOf } from '../../store/load.js';
import { Invoices } from '../../tables/invoices.js';
import { Payers } from '../../tables/payers.js';
import { Allocations, type Payment, Payments, Refunds } from '../../tables/payments.js';
import { withReason } from '../arguments.js';
import { refreshPatient } from '../patients/copy.js';
import { refresh } from '../stays/subscription.js';
import { CARD_NUMBER_IN_ID, cardLast4, freeText, hasNoCardNumber } from './card-fields.js';
import { listPayments } from './list.js';
import { recordPayment, requireInvoices, useDeposit } from './receive.js';

const share = z.object({ invoiceId: input.id, amount: input.positiveMoney.nullish() });

const allocationInput = withInput({ paymentId: input.id, ...share.shape });

const paymentInput = z.object({
  input: z
    .object({
      patientId: input.id,
      amount: input.positiveMoney,
      method: paymentMethod,
      invoiceId: input.id.nullish(),
      allocations: input.list(share, 100).nullish(),
      admissionId: input.id.nullish(),
      receivedOn: input.day.nullish(),
      transactionId: input.optionalText(255),
      payerCode: input.optionalText(255),
      payer: freeText(255),
      bankName: freeText(100),
      cardLast4,
      notes: freeText(1000),
    })
    .refine(({ invoiceId, allocations }) => invoiceId == null || !allocations, {
      path: ['allocations'],
      error: 'cannot be given with invoiceId',
    })
    .refine(hasNoCardNumber, CARD_NUMBER_IN_ID),
});

async function changePayment(
  tx: Transaction,
  id: string,
  change: (account: PatientAccount) => void,
): Promise<Payment> {
  const account = await openPatientAccountOf(tx, Payments, id);
  change(account);
  return account.payment(id);
}

export const paymentResolvers: Resolvers = {
  Query: {
    payment: allow('invoice:read', (_, { id, number }, { one }) =>
      one(Payments, ...input.exactlyOne({ id, number })),
    ),
    payments: allow('invoice:read', (_, args, { read }) => read((tx) => listPayments(tx, args))),
  },

  Mutation: {
    paymentRecord: mutation({
      permission: 'payment:record',
      args: paymentInput,
      returns: Payments,
      async before({ input: { patientId, admissionId } }, context) {
        await refreshPatient(patientId, context);
        if (admissionId != null) await refresh(admissionId, context);
      },
      run: (tx, { input: { invoiceId, allocations, ...receipt } }) =>
        recordPayment(tx, receipt, allocations ?? (invoiceId == null ? [] : [{ invoiceId }])),
    }),
    paymentAllocate: mutation({
      permission: 'payment:record',
      args: allocationInput,
      returns: Payments,
      async run(tx, { input: { paymentId, ...share } }) {
        await requireInvoices(tx, [share]);
        return changePayment(tx, paymentId, (account) => useDeposit(account, paymentId, share));
      },
    }),
    paymentUnallocate: mutation({
      permission: 'payment:correct',
      args: allocationInput,
      returns: Payments,
      async run(tx, { input: { paymentId, ...share } }) {
        await requireInvoices(tx, [share]);
        return changePayment(tx, paymentId, (account) => unallocate(account, paymentId, share));
      },
    }),
    paymentClear: mutation({
      permission: 'payment:record',
      args: byId,
      returns: Payments,
      run: (tx, { id }) => changePayment(tx, id, (account) => clear(account, id)),
    }),
    paymentFail: mutation({
      permission: 'payment:record',
      args: withReason,
      returns: Payments,
      run: (tx, { id, reason }) => changePayment(tx, id, (account) => fail(account, id, reason)),
    }),
    paymentVoid: mutation({
      permission: 'payment:correct',
      args: withReason,
      returns: Payments,
      run: (tx, { id, reason }) =>
        changePayment(tx, id, (account) => voidPayment(account, id, reason)),
    }),
    paymentRefund: mutation({
      permission: 'payment:refund',
      args: withInput({
        paymentId: input.id,
        amount: input.positiveMoney,
        reason: input.reason,
        method: paymentMethod.nullish(),
      }),
      returns: Payments,
      run: (tx, { input: { paymentId, amount, reason, method } }) =>
        changePayment(tx, paymentId, (account) =>
          refund(account, paymentId, amount, reason, method),
        ),
    }),
  },

  Patient: {
    payments: allow('invoice:read', ({ id }, page, { pageOf }) =>
      pageOf(Payments, { parent: 'patientId', latest: 'id' }, id, page),
    ),
    account: allow('invoice:read', async ({ id }, _, { all }) => {
      const [invoices, payments] = await Promise.all([
        all(Invoices, 'patientId', id),
        all(Payments, 'patientId', id),
      ]);
      const due = sumOf(
        invoices.filter(({ number }) => number !== null),
        balanceOf,
      );
      const deposit = sumOf(
        payments.filter(({ payerId }) => payerId === null),
        unallocatedOf,
      );
      return { due, deposit, balance: due - deposit };
    }),
  },

  Invoice: {
    allocations: allow('invoice:read', ({ id }, _, { all }) => all(Allocations, 'invoiceId', id)),
  },

  Payment: {
    unallocated: unallocatedOf,
    belongsTo: ({ payerId }, _, { one }) => one(Payers, 'id', payerId),
    patient: ({ patientId }) => ({ id: patientId }),
    admission: ({ admissionId }) => (admissionId === null ? null : { id: admissionId }),
    imported: ({ importedFor }) => importedFor !== null,
    allocations: ({ id }, _, { all }) => all(Allocations, 'paymentId', id),
    refunds: ({ id }, _, { all }) => all(Refunds, 'paymentId', id),
    deliveries: ({ id }, _, { all }) => all(OutboundTasks, 'subjectId', id),
  },

  Refund: {
    method: async ({ method, paymentId }, _, { linked }) =>
      method ?? (await linked(Payments, paymentId)).method,
  },

  PaymentAllocation: {
    payment: ({ paymentId }, _, { linked }) => linked(Payments, paymentId),
    invoice: ({ invoiceId }, _, { linked }) => linked(Invoices, invoiceId),
  },
};
