import { allow } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { pendingApproval } from './approval.js';
import { previewCorrection } from './corrections.js';

export const previewResolvers: Resolvers = {
  Query: {
    correctionPreview: allow('invoice:read', (_, { input }, context) =>
      previewCorrection(input, context),
    ),
  },
  Invoice: {
    pendingApproval: allow('invoice:read', (invoice, _, context) =>
      pendingApproval(invoice, context),
    ),
  },
};
