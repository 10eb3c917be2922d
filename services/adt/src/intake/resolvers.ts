import { findPage, IsNull, Not } from '@wardledger/platform/database';
import { allow } from '@wardledger/platform/graph';
import type { Resolvers } from '../generated/resolvers.js';
import { decode } from '../hl7/character-sets.js';
import { DEFAULT_DIALECT, Sources } from '../sources/entities.js';
import { DeadLetters } from './entities.js';

export const intakeResolvers: Resolvers = {
  Query: {
    adtDeadLetters: allow('adt:intake', (_, { resolved, ...page }, { read }) => {
      const where = resolved == null ? {} : { resolvedAt: resolved ? Not(IsNull()) : IsNull() };
      return read((tx) => findPage(tx, DeadLetters, where, page));
    }),
  },

  AdtDeadLetter: {
    resolved: ({ resolvedAt }) => resolvedAt !== null,
    async payload({ payload, sourceId }, _, { one }) {
      const { characterSet } = (await one(Sources, 'id', sourceId)) ?? DEFAULT_DIALECT;
      return decode(payload, characterSet).text;
    },
  },
};
