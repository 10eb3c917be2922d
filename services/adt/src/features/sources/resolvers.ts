import { allow, mutation } from '@wardledger/platform/graph';
import { z } from 'zod';
import { FIELD_NAMES, type FieldMap, fieldMapOf, PROFILES } from '../../dialects/field-maps.js';
import type { AdtFieldMapping, Resolvers } from '../../generated/resolvers.js';
import { Sources } from '../../tables/sources.js';
import { saveSource, sourceFields } from './save.js';

const listed = (map: Partial<FieldMap>): AdtFieldMapping[] =>
  FIELD_NAMES.flatMap((field) => (map[field] ? { field, places: map[field] } : []));

export const sourceResolvers: Resolvers = {
  Query: {
    adtSources: allow('adt:intake', (_, __, { read }) => read((tx) => tx.find(Sources))),
    adtSourceNames: allow('reported-charge:read', (_, __, { read }) =>
      read((tx) => tx.find(Sources)),
    ),
    adtProfiles: allow('adt:intake', () =>
      Object.entries(PROFILES).map(([name, map]) => ({ name, fieldMap: listed(map) })),
    ),
  },

  Mutation: {
    adtSourceSave: mutation({
      permission: 'source:configure',
      args: z.object({ input: sourceFields }),
      returns: Sources,
      run: (tx, { input }, context) => saveSource(tx, input, context),
    }),
  },

  AdtSource: {
    fieldMap: (source) => listed(fieldMapOf(source)),
    ownFieldMap: ({ fieldMap }) => listed(fieldMap),
    hasApiKey: ({ apiKey }) => apiKey !== null,
  },
};
