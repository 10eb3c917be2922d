import { findPage } from '@wardledger/platform/database';
import { allow } from '@wardledger/platform/graph';
import type { Resolvers } from '../../generated/resolvers.js';
import { DroppedFiles } from '../../tables/dropped-files.js';
import { Sources } from '../../tables/sources.js';

export const dropResolvers: Resolvers = {
  Query: {
    adtFiles: allow('adt:intake', (_, page, { read }) =>
      read((tx) => findPage(tx, DroppedFiles, {}, page)),
    ),
  },
  AdtFile: { source: ({ sourceId }, _, { linked }) => linked(Sources, sourceId) },
};
