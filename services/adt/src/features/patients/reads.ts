// The log of who has read which patient's record.
import { type Actor, Any, findPage, isId, newId, type Writes } from '@wardledger/platform/database';
import { allow, type RequestContext } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { logRead } from '@wardledger/platform/read-log';
import { z } from 'zod';
import type { PatientReader, Resolvers } from '../../generated/resolvers.js';
import { DEMOGRAPHIC_FIELDS } from '../../rules/patient.js';
import { recordsOf } from '../../store/patients.js';
import { NO_PATIENT, type PatientRead, PatientReads } from '../../tables/patient-reads.js';
import { type Patient, Patients } from '../../tables/patients.js';

function saveRead(writes: Writes, shown: Partial<PatientRead>, reader: Actor): PatientRead {
  return writes.save(PatientReads, {
    id: newId(),
    patientId: NO_PATIENT,
    messageId: null,
    mrn: null,
    ...shown,
    userId: reader.userId,
    userName: reader.name,
    correlationId: writes.cause.correlationId,
    readAt: writes.now,
  });
}

export function saveReads(writes: Writes, patientIds: readonly string[]): void {
  for (const patientId of patientIds) saveRead(writes, { patientId }, writes.cause.actor);
}

/** For a message about somebody who has no record. The MRN leads to the read once they have one. */
export function logUnmatchedRead(
  messageId: string,
  mrn: string | null,
  { batch }: RequestContext,
): Promise<unknown> {
  return batch('unmatched reads', JSON.stringify({ messageId, mrn }), (tx, keys) => {
    for (const key of new Set(keys))
      saveRead(tx, JSON.parse(key) as Partial<PatientRead>, tx.cause.actor);
    return Promise.resolve([...keys]);
  });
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
  from: input.orNull(input.instant),
  until: input.orNull(input.instant),
});

/** It skips through the index from one reader to the next, so it does not grow with the log. */
const READERS = `
  WITH RECURSIVE readers AS (
    (SELECT user_id, user_name FROM patient_reads ORDER BY user_id DESC, id DESC LIMIT 1)
    UNION ALL
    SELECT next.* FROM readers, LATERAL (
      SELECT user_id, user_name FROM patient_reads WHERE user_id < readers.user_id
      ORDER BY user_id DESC, id DESC LIMIT 1) AS next)
  SELECT user_id AS "userId", user_name AS name FROM readers ORDER BY 2, 1`;

export const patientReadResolvers: Resolvers = {
  Query: {
    patientReaders: allow('access-log:read', (_, __, { read }) =>
      read((tx) => tx.sql<PatientReader>(READERS)),
    ),
    patientReads: allow('access-log:read', (_, args, { read }) => {
      const { patientId, userId, from, until } = input.parse(filter, args);
      const period = { key: 'readAt', from, before: until } as const;
      return read(async (tx) => {
        const records = patientId ? await recordsOf(tx, patientId, 'patientId') : undefined;
        const where = userId ? { userId } : {};
        const ofPatient = records && [
          { ...where, patientId: Any(records.map(({ id }) => id)) },
          { ...where, mrn: Any(records.map(({ mrn }) => mrn)) },
        ];
        return findPage(tx, PatientReads, ofPatient ?? where, args, { period });
      });
    }),
  },
  Mutation: {
    patientReadsLog: allow('service:call', (_, { ids, userId, userName, messageId }, { read }) =>
      read(async (tx) => {
        const reader = { userId, name: userName };
        const known = await tx.findBy(Patients, 'id', ids);
        for (const { id } of known) saveRead(tx, { patientId: id }, reader);
        if (known.length === 0 && messageId && isId(messageId)) saveRead(tx, { messageId }, reader);
        return true;
      }),
    ),
  },
  Patient: loggedFields,
};
