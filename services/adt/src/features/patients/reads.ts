// The log of who has read which patient's record.
import { type Actor, Any, findPage, newId, Raw, type Writes } from '@wardledger/platform/database';
import { allow, type RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { DEMOGRAPHIC_FIELDS } from '../../rules/patient.js';
import { findSurvivor } from '../../store/patients.js';
import { type PatientRead, PatientReads } from '../../tables/patient-reads.js';
import { type Patient, Patients } from '../../tables/patients.js';

function saveReads(writes: Writes, patientIds: readonly string[], reader: Actor): PatientRead[] {
  const { userId, name: userName } = reader;
  const by = { userId, userName, correlationId: writes.cause.correlationId, readAt: writes.now };
  return patientIds.map((patientId) =>
    writes.save(PatientReads, { id: newId(), patientId, ...by }),
  );
}

const loggedFor = new WeakMap<RequestContext, Map<string, Promise<unknown>>>();

/**
 * Resolves once the read is on record, so nothing is shown that was not logged. A request logs a
 * patient once, and a whole list in one statement.
 */
export function logRead(patientId: string, context: RequestContext): Promise<unknown> {
  const logged = loggedFor.get(context) ?? new Map<string, Promise<unknown>>();
  const logging =
    logged.get(patientId) ??
    context.batch('patient reads', patientId, (tx, patientIds) =>
      Promise.resolve(saveReads(tx, patientIds, tx.cause.actor)),
    );
  loggedFor.set(context, logged.set(patientId, logging));
  return logging;
}

/** Each field logs the read itself, so that no path through the graph can show one unlogged. */
const loggedFields = Object.fromEntries(
  (['mrn', ...DEMOGRAPHIC_FIELDS] as const).map((field) => [
    field,
    (patient: Patient, _: unknown, context: RequestContext) =>
      logRead(patient.id, context).then(() => patient[field]),
  ]),
);

const filter = z.object({
  patientId: input.id.nullish(),
  userId: input.text(255).nullish(),
  from: input.instant.nullish(),
  until: input.instant.nullish(),
});

export const patientReadResolvers: Resolvers = {
  Query: {
    patientReads: allow('access-log:read', (_, args, { read }) => {
      const { patientId, userId, from, until } = input.parse(filter, args);
      const readAt = Raw((column) => `${column} >= :from AND ${column} < :until`, {
        from: from ?? '-infinity',
        until: until ?? 'infinity',
      });
      return read(async (tx) => {
        const kept = patientId ? await findSurvivor(tx, patientId, 'patientId') : undefined;
        const records = kept && [kept, ...(await tx.findBy(Patients, 'mergedIntoId', [kept.id]))];
        const where = {
          readAt,
          ...(userId && { userId }),
          ...(records && { patientId: Any(records.map(({ id }) => id)) }),
        };
        return findPage(tx, PatientReads, where, args);
      });
    }),
  },
  Mutation: {
    patientReadsLog: allow('service:call', (_, { ids, userId, userName }, { read }) =>
      read(async (tx) => {
        const known = await tx.findBy(Patients, 'id', ids);
        saveReads(
          tx,
          known.map(({ id }) => id),
          { userId, name: userName },
        );
        return true;
      }),
    ),
  },
  Patient: loggedFields,
};
