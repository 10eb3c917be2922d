import { type Caller, requirePermission } from '@wardledger/platform/auth';
import { allow, mutation, rehearse, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { paymentMethod } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { type Authority, authorityOf } from '../../rules/authority.js';
import { Invoices } from '../../tables/invoices.js';
import { basketLine } from '../arguments.js';
import { catchUpWith } from '../invoices/catch-up.js';
import { CARD_NUMBER_IN_ID, cardLast4, hasNoCardNumber } from '../payments/card-fields.js';
import { refresh } from '../stays/subscription.js';
import { settle } from './settle.js';

const upTo = <Item>(most: number, item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(item)
    .max(most, `must have at most ${most} entries`)
    .nullish()
    .transform((items) => items ?? []);

const tender = z
  .object({
    method: paymentMethod.exclude(['INSURANCE'], 'must not be INSURANCE: use paymentRecord'),
    amount: input.orNull(input.positiveMoney),
    transactionId: input.optionalText(255),
    cardLast4,
  })
  .refine(hasNoCardNumber, CARD_NUMBER_IN_ID);

const settlement = withInput({
  admissionId: input.id,
  lines: upTo(50, basketLine),
  tenders: upTo(10, tender).refine(
    (tenders) => tenders.filter(({ method }) => method === 'CASH').length <= 1,
    'must have all the cash in one entry',
  ),
});

function deskAuthority(caller: Caller): Authority {
  requirePermission(caller, 'charge:add');
  requirePermission(caller, 'invoice:create');
  return authorityOf(caller);
}

export const deskResolvers: Resolvers = {
  Query: {
    admissionSettlePreview: allow('payment:record', async (_, args, context) => {
      const authority = deskAuthority(context.caller);
      const { input: atTheDesk } = input.parse(settlement, args);
      await refresh(atTheDesk.admissionId, context);
      return rehearse(context, (tx) => settle(tx, atTheDesk, authority));
    }),
  },
  Mutation: {
    admissionSettle: mutation({
      permission: 'payment:record',
      args: settlement.extend({ expectedDue: input.price.nullish() }),
      returns: Invoices,
      before: ({ input: { admissionId } }, context) => catchUpWith(admissionId, context),
      run: async (tx, args, { caller }) =>
        (await settle(tx, args.input, deskAuthority(caller), args.expectedDue)).invoice,
    }),
  },
};
