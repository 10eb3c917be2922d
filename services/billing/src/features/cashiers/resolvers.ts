import { type Caller, mayDo, requirePermission } from '@wardledger/platform/auth';
import { betweenDays, findPage } from '@wardledger/platform/database';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { paymentMethod } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { differenceOf } from '../../rules/till.js';
import { CashierCloses } from '../../tables/cashier-closes.js';
import { period } from '../arguments.js';
import { closeDay, tillOf, unclosedDays } from './close.js';
import { cashierDay } from './takings.js';

const whose = { userId: input.optionalText(255) };
const oneDay = z.object({ ...whose, date: input.orNull(input.day) });

const counts = input
  .list(
    z.object({ method: paymentMethod, expected: input.money, counted: input.orNull(input.money) }),
    paymentMethod.options.length,
  )
  .refine(
    (list) => new Set(list.map(({ method }) => method)).size === list.length,
    'must not name a method twice',
  );

/** Cashiers see only their own. Null is everyone. */
function cashierSeenBy(caller: Caller, args: unknown): string | null {
  const { userId } = input.parse(z.object(whose), args);
  if (userId !== null && userId !== caller.userId) requirePermission(caller, 'report:read');
  return mayDo(caller.roles, 'report:read') ? userId : caller.userId;
}

export const cashierResolvers: Resolvers = {
  Query: {
    cashierDay: allow('invoice:read', (_, args, { caller, read }) => {
      const [{ date }, userId] = [input.parse(oneDay, args), cashierSeenBy(caller, args)];
      return read((tx) => cashierDay(tx, date, userId));
    }),
    cashierTill: allow('invoice:read', (_, args, { caller, read }) => {
      const [{ date }, userId] = [input.parse(oneDay, args), cashierSeenBy(caller, args)];
      return read((tx) => tillOf(tx, userId ?? caller.userId, date));
    }),
    unclosedCashierDays: allow('invoice:read', (_, args, { caller, read }) => {
      const [{ from, until }, userId] = [input.parse(period, args), cashierSeenBy(caller, args)];
      return read((tx) => unclosedDays(tx, from, until, userId));
    }),
    cashierCloses: allow('invoice:read', (_, args, { caller, read }) => {
      const where = input.given({ userId: cashierSeenBy(caller, args) });
      const options = { period: betweenDays('date', args) };
      return read((tx) => findPage(tx, CashierCloses, where, args, options));
    }),
  },

  Mutation: {
    cashierDayClose: mutation({
      permission: 'till:close',
      args: withInput({
        ...oneDay.shape,
        openingFloat: input.price.nullish().transform((amount) => amount ?? 0),
        counts,
        reason: input.optionalText(500),
      }),
      returns: CashierCloses,
      run(tx, { input: { userId, date, ...tally } }, { caller }) {
        if (userId !== null && userId !== caller.userId)
          requirePermission(caller, 'till:close-any');
        return closeDay(tx, userId ?? caller.userId, date, tally);
      },
    }),
  },

  CashierClose: {
    counts: (close) => close.counts.map((it) => ({ ...it, difference: differenceOf(it) })),
  },
};
