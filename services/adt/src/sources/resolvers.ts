import { isUniqueViolation, newId } from '@wardledger/platform/database';
import { conflict } from '@wardledger/platform/errors';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { encodingOf } from '../hl7/character-sets.js';
import { PROFILE_NAMES } from '../hl7/field-maps.js';
import { DEFAULT_DIALECT, Sources } from './entities.js';

const sourceInput = withInput({
  application: input.text(200),
  // Plenty of senders leave MSH-4 empty.
  facility: input.anyText(200),
  timeZone: input.timeZone,
  profile: z.enum(PROFILE_NAMES, `must be one of ${PROFILE_NAMES.join(', ')}`).nullish(),
  characterSet: input
    .text(50)
    .refine(encodingOf, 'must be a character set such as "UTF-8", "8859/1" or "windows-1252"')
    .nullish(),
});

export const sourceResolvers: Resolvers = {
  Query: {
    adtSources: allow('adt:intake', (_, __, { read }) => read((tx) => tx.find(Sources))),
  },

  Mutation: {
    adtSourceSave: mutation({
      permission: 'source:configure',
      args: sourceInput,
      returns: Sources,
      async run(tx, { input: { application, facility, ...dialect } }) {
        await tx.lock(['sources']);
        const [known] = await tx.find(Sources, { application, facility });
        const before = known ?? { id: newId(), application, facility, ...DEFAULT_DIALECT };
        const source = tx.save(Sources, { ...before, ...input.given(dialect) });
        tx.audit('source-saved', source.id, source);

        await tx.flush().catch((error: unknown) => {
          if (!isUniqueViolation(error)) throw error;
          throw conflict(
            'SENDER_TAKEN',
            'This application and facility belong to another tenant.',
            'application',
            'facility',
          );
        });
        return source;
      },
    }),
  },
};
