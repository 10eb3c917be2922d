import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { chargeType } from '@wardledger/schema/events';
import type { Resolvers } from '../generated/resolvers.js';
import { refresh } from '../stays/subscription.js';
import { dailyBalance } from './balance.js';
import { Charges } from './entities.js';
import { postByHand } from './manual.js';

const description = input.text(500);

const chargeInput = withInput({
  admissionId: input.id,
  type: chargeType.exclude(['ADJUSTMENT'], 'must not be ADJUSTMENT: use adjustmentCreate'),
  description,
  quantity: input.quantity,
  unitPrice: input.price,
  chargeCode: input.optionalText(50),
});

const adjustmentInput = withInput({
  admissionId: input.id,
  description,
  amount: input.money.refine((cents) => cents < 0, 'must be below zero'),
  reason: input.text(500),
});

export const chargeResolvers: Resolvers = {
  Mutation: {
    chargeCreate: mutation({
      permission: 'billing:create',
      args: chargeInput,
      returns: Charges,
      before: ({ input: { admissionId } }, context) => refresh(admissionId, context),
      run: (tx, { input: charge }) => postByHand(tx, charge),
    }),

    adjustmentCreate: mutation({
      permission: 'billing:adjust',
      args: adjustmentInput,
      returns: Charges,
      before: ({ input: { admissionId } }, context) => refresh(admissionId, context),
      run: (tx, { input: { amount, ...adjustment } }) =>
        postByHand(tx, { ...adjustment, type: 'ADJUSTMENT', quantity: '1', unitPrice: amount }),
    }),
  },

  Admission: {
    balance: allow('billing:read', async ({ id }, _, { all }) =>
      dailyBalance(await all(Charges, 'admissionId', id)),
    ),
    chargeHistory: allow('billing:read', ({ id }, _, { all }) => all(Charges, 'admissionId', id)),
  },

  Charge: {
    reverses: ({ reversesId }, _, { one }) => one(Charges, 'id', reversesId),
  },
};
