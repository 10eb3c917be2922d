import { allow, byId, mutation, reference, type RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { Resolvers } from '../../generated/resolvers.js';
import { MAX_MESSAGE_BYTES } from '../../limits.js';
import { DeadLetters, Messages, type Received } from '../../tables/messages.js';
import { Patients } from '../../tables/patients.js';
import { type Source, Sources } from '../../tables/sources.js';
import { Stays } from '../../tables/stays.js';
import { resolve, withNotes } from '../review/resolvers.js';
import { isMendable, mend, retry } from './dead-letters.js';
import { findDeadLetters, findMessages } from './log.js';
import { payload, remarksOn } from './reading.js';

const source = (
  { sourceId }: Received,
  _: unknown,
  { one }: RequestContext,
): Promise<Source | null> => one(Sources, 'id', sourceId);

export const messageResolvers: Resolvers = {
  Query: {
    adtDeadLetter: allow('adt:intake', (_, { id }, { one }) => one(DeadLetters, 'id', id)),
    adtDeadLetters: allow('adt:intake', (_, args, { read }) =>
      read((tx) => findDeadLetters(tx, args)),
    ),
    adtMessage: allow('adt:intake', (_, { id }, { one }) => one(Messages, 'id', id)),
    adtMessages: allow('adt:intake', (_, args, { read }) => read((tx) => findMessages(tx, args))),
  },

  Mutation: {
    adtDeadLetterRetry: mutation({
      permission: 'adt:intake',
      args: byId,
      returns: DeadLetters,
      run: (tx, { id }, { runtime }) => retry(tx, id, runtime),
    }),
    adtDeadLetterMend: mutation({
      permission: 'adt:intake',
      args: withNotes.extend({ payload: input.text(MAX_MESSAGE_BYTES) }),
      returns: DeadLetters,
      run: (tx, args, { runtime }) => mend(tx, args, runtime),
    }),
    adtDeadLetterResolve: mutation({
      permission: 'adt:intake',
      args: withNotes,
      returns: DeadLetters,
      run: (tx, args) => resolve(tx, DeadLetters, 'dead letter', args),
    }),
  },

  Admission: {
    messages: allow('adt:intake', ({ id }, page, { pageOf }) =>
      pageOf(Messages, { parent: 'admissionId', latest: 'receivedAt' }, id, page),
    ),
  },
  AdtMessage: {
    __resolveReference: reference('adt:intake', (id, { one }) => one(Messages, 'id', id)),
    source,
    payload,
    warnings: (message, _, context) => remarksOn(message, message.warnings, context),
    admission: ({ admissionId }, _, { one }) => one(Stays, 'id', admissionId),
    async patient({ admissionId, patientId }, _, { one }) {
      const stay = await one(Stays, 'id', admissionId);
      const record = await one(Patients, 'id', stay?.patientId ?? patientId ?? null);
      return record?.mergedIntoId ? one(Patients, 'id', record.mergedIntoId) : record;
    },
    original: ({ id }, _, { one }) => one(DeadLetters, 'mendedAsId', id),
  },
  AdtDeadLetter: {
    source,
    payload,
    error: (letter, _, context) => remarksOn(letter, letter.error, context),
    resolved: ({ resolvedAt }) => resolvedAt !== null,
    mendable: (letter, _, { caller }) => !letter.resolvedAt && isMendable(letter, caller.tenant),
    mendedAs: ({ mendedAsId }, _, { one }) => one(Messages, 'id', mendedAsId),
  },
};
