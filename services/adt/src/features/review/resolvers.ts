import {
  findPage,
  type Row,
  type Table,
  type Transaction,
  whereSet,
} from '@wardledger/platform/database';
import { badInput, conflict, notFound } from '@wardledger/platform/errors';
import { allow, byId, mutation } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { Patients } from '../../tables/patients.js';
import { Conflicts, Flags, type Resolution, resolvedNow } from '../../tables/review.js';
import { Stays } from '../../tables/stays.js';
import { updatePatient } from '../patients/update.js';

export const withNotes = byId.extend({ notes: input.text(1000) });

export async function resolve<Matter extends Row & Resolution>(
  tx: Transaction,
  table: Table<Matter>,
  noun: string,
  { id, notes }: z.infer<typeof withNotes>,
): Promise<Matter> {
  const matter = await tx.getForUpdate(table, id);
  if (!matter) throw notFound(noun, 'id');
  if (matter.resolvedAt) throw conflict('ALREADY_RESOLVED', `The ${noun} is already resolved.`);
  return tx.save(table, { ...matter, ...resolvedNow(tx, notes) });
}

export const reviewResolvers: Resolvers = {
  Query: {
    adtReviewFlags: allow('adt:review', (_, { resolved, ...page }, { read }) =>
      read((tx) => findPage(tx, Flags, whereSet('resolvedAt', resolved), page)),
    ),
    adtConflicts: allow('adt:review', (_, { resolved, ...page }, { read }) =>
      read((tx) => findPage(tx, Conflicts, whereSet('resolvedAt', resolved), page)),
    ),
  },

  Mutation: {
    adtReviewFlagResolve: mutation({
      permission: 'adt:review',
      args: withNotes,
      returns: Flags,
      run: (tx, args) => resolve(tx, Flags, 'review flag', args),
    }),

    adtConflictResolve: mutation({
      permission: 'adt:review',
      args: withNotes.extend({ takeTheirs: z.boolean().nullish() }),
      returns: Conflicts,
      async run(tx, args) {
        const settled = await resolve(tx, Conflicts, 'conflict', args);
        if (!args.takeTheirs) return settled;
        if (settled.kind !== 'DEMOGRAPHIC_MISMATCH') {
          throw badInput(
            'NOTHING_TO_TAKE',
            'If the two patients are one, merge them and retry the dead letter.',
            'takeTheirs',
          );
        }
        await updatePatient(
          tx,
          settled.patientId,
          Object.fromEntries(settled.differences.map((it) => [it.field, it.theirs])),
        );
        return settled;
      },
    }),
  },

  Admission: { reviewFlags: ({ id }, _, { all }) => all(Flags, 'admissionId', id) },
  AdtReviewFlag: { admission: ({ admissionId }, _, { linked }) => linked(Stays, admissionId) },
  AdtConflict: {
    patient: ({ patientId }, _, { linked }) => linked(Patients, patientId),
    admission: ({ admissionId }, _, { one }) => one(Stays, 'id', admissionId),
  },
};
