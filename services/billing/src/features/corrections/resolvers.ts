import { mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { AccountRows } from '../../tables/accounts.js';
import { Charges } from '../../tables/charges.js';
import { Invoices } from '../../tables/invoices.js';
import { withReason } from '../arguments.js';
import { refresh } from '../stays/subscription.js';
import { createAdjustment, withdrawAdjustment } from './adjustments.js';
import { rebillInvoice } from './rebill.js';
import { liftWaiver, liftWaiversOn } from './waivers.js';

const aboutCharge = z.object({ chargeId: input.id, reason: input.reason });

export const correctionResolvers: Resolvers = {
  Mutation: {
    adjustmentCreate: mutation({
      permission: 'billing:adjust',
      args: withInput({
        admissionId: input.id,
        description: input.text(500),
        amount: input.money.refine((cents) => cents < 0, 'must be below zero'),
        reason: input.reason,
        chargeId: input.orNull(input.id),
      }),
      returns: Charges,
      before: ({ input: { admissionId } }, context) => refresh(admissionId, context),
      run: (tx, { input: { admissionId, chargeId, ...adjustment } }) =>
        createAdjustment(tx, admissionId, { ...adjustment, adjustsChargeId: chargeId }),
    }),
    adjustmentWithdraw: mutation({
      permission: 'billing:adjust',
      args: aboutCharge,
      returns: Charges,
      run: (tx, { chargeId, reason }) => withdrawAdjustment(tx, chargeId, reason),
    }),
    invoiceRebill: mutation({
      permission: 'billing:adjust',
      args: withReason,
      returns: Invoices,
      run: (tx, { id, reason }) => rebillInvoice(tx, id, reason),
    }),
    waiverLift: mutation({
      permission: 'billing:adjust',
      args: aboutCharge,
      returns: Charges,
      run: (tx, { chargeId, reason }) => liftWaiver(tx, chargeId, reason),
    }),
    invoiceWaiversLift: mutation({
      permission: 'billing:adjust',
      args: withReason,
      returns: Invoices,
      run: (tx, { id, reason }) => liftWaiversOn(tx, id, reason),
    }),
  },

  Charge: {
    waiverLifted: async ({ id, accountId, waived }, _, { linked }) =>
      waived && (await linked(AccountRows, accountId)).liftedWaivers.includes(id),
    async unused({ id, accountId }, _, { linked }) {
      const { unusedReductions } = await linked(AccountRows, accountId);
      return unusedReductions.find(({ chargeId }) => chargeId === id)?.amount ?? 0;
    },
  },
};
