import { allow, rehearse } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { logRead } from '@wardledger/platform/read-log';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { saveSource, sourceFields } from '../sources/save.js';
import { MAX_SAMPLE_LENGTH, trySample } from './trial.js';

const trialArguments = z.object({ source: sourceFields, sample: input.text(MAX_SAMPLE_LENGTH) });

export const trialResolvers: Resolvers = {
  Query: {
    adtTrial: allow('source:configure', async (_, args, context) => {
      const { source, sample } = input.parse(trialArguments, args);
      const { trials, patientIds } = await rehearse(context, async (tx) =>
        trySample(tx, await saveSource(tx, source, context), sample, context.runtime),
      );
      await Promise.all(patientIds.map((id) => logRead(id, context)));
      return trials;
    }),
  },
};
