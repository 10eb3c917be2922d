import { allow } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { effectOfPolicy, pendingApproval } from './approval.js';
import { previewCorrection } from './corrections.js';

export const previewResolvers: Resolvers = {
  Query: {
    correctionPreview: allow('invoice:read', (_, { input }, context) =>
      previewCorrection(input, context),
    ),
  },
  Policy: {
    ifApproved: allow('invoice:read', (policy, _, context) => effectOfPolicy(policy, context)),
  },
  Invoice: {
    pendingApproval: allow('invoice:read', (invoice, _, context) =>
      pendingApproval(invoice, context),
    ),
  },
};
