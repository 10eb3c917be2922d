import { allow, reference } from '@wardledger/platform/graph';
import {
  listParkedEvents,
  resolveParkedEvent,
  retryParkedEvent,
} from '@wardledger/platform/service';
import type { Resolvers } from '../../generated/resolvers.js';
import { careRecord } from './care-record.js';

export const stayResolvers: Resolvers = {
  Query: {
    pharmacyParkedEvents: listParkedEvents,
    careRecord: allow('service:call', (_, { admissionIds }, { read }) =>
      read((tx) => careRecord(tx, admissionIds)),
    ),
  },
  Mutation: {
    pharmacyParkedEventRetry: retryParkedEvent,
    pharmacyParkedEventResolve: resolveParkedEvent,
  },
  Admission: { __resolveReference: reference('stay:read', (id) => ({ id })) },
};
