import { reference } from '@wardledger/platform/graph';
import { listParkedEvents, retryParkedEvent } from '@wardledger/platform/service';
import type { Resolvers } from '../generated/resolvers.js';

export const stayResolvers: Resolvers = {
  Query: { pharmacyParkedEvents: listParkedEvents },
  Mutation: { pharmacyParkedEventRetry: retryParkedEvent },
  Admission: { __resolveReference: reference('stay:read', (id) => ({ id })) },
};
