import { byId, mutation } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { Withdrawals } from '../../tables/withdrawals.js';
import { withdrawClaim } from './withdraw.js';

export const withdrawalResolvers: Resolvers = {
  Mutation: {
    claimWithdraw: mutation({
      permission: 'claim:configure',
      args: byId,
      returns: Withdrawals,
      run: withdrawClaim,
    }),
  },
};
