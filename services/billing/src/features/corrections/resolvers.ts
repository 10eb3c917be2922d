import { mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { Resolvers } from '../../generated/resolvers.js';
import { Charges } from '../../tables/charges.js';
import { refresh } from '../stays/subscription.js';
import { createAdjustment } from './adjustments.js';

export const correctionResolvers: Resolvers = {
  Mutation: {
    adjustmentCreate: mutation({
      permission: 'billing:adjust',
      args: withInput({
        admissionId: input.id,
        description: input.text(500),
        amount: input.money.refine((cents) => cents < 0, 'must be below zero'),
        reason: input.reason,
      }),
      returns: Charges,
      before: ({ input: { admissionId } }, context) => refresh(admissionId, context),
      run: (tx, { input: { admissionId, ...adjustment } }) =>
        createAdjustment(tx, admissionId, adjustment),
    }),
  },
};
