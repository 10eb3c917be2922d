import { findPage, takeNumbers, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { allow, mutation, reference, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { requirePermission } from '@wardledger/platform/auth';
import { admissionType } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { MAX_CODE_LENGTH } from '../limits.js';
import { Patients } from '../patients/entities.js';
import { Stays } from './entities.js';
import { bedAt } from './place.js';
import { changeStay, recordStay, visitLock } from './record.js';
import { admit, discharge, transfer } from './stay.js';
import { latest, snapshotOf, timeline } from './timeline.js';

const code = input.optionalText(MAX_CODE_LENGTH);
const place = z.object({ ward: input.text(MAX_CODE_LENGTH), room: code, bed: code, bedType: code });

const admissionInput = withInput({
  patientId: input.id,
  type: admissionType.nullish(),
  location: place.nullish(),
  admittedAt: input.instant.nullish(),
  visitNumber: code,
  financialClass: code,
  attendingDoctorCode: code,
});

export const stayResolvers: Resolvers = {
  Query: {
    admission: allow('stay:read', (_, { id, visitNumber }, { one }) =>
      one(Stays, ...input.exactlyOne({ id, visitNumber })),
    ),
    admissions: allow('stay:read', (_, { status, ...page }, { read }) =>
      read((tx) => findPage(tx, Stays, input.given({ status }), page)),
    ),
    staySnapshot: allow('stay:read', async (_, { id }, { one }) => {
      const stay = await one(Stays, 'id', id);
      return stay && snapshotOf(stay);
    }),
  },

  Mutation: {
    admissionCreate: mutation({
      permission: 'visit:register',
      args: admissionInput,
      returns: Stays,
      async run(
        tx,
        { input: { patientId, type, location, admittedAt, visitNumber, ...details } },
        { caller },
      ) {
        if (type !== 'AMBULATORY') requirePermission(caller, 'stay:admit');
        if (!(await tx.get(Patients, patientId))) throw notFound('patient', 'patientId');

        const stay = admit(patientId, await claimVisitNumber(tx, visitNumber), {
          ...details,
          at: admittedAt ?? tx.now,
          type: type ?? undefined,
          location: location && bedAt(location),
        });
        return recordStay(tx, 'wardledger.admission.admitted', undefined, stay);
      },
    }),

    admissionTransfer: mutation({
      permission: 'stay:transfer',
      args: z.object({ id: input.id, location: place, at: input.instant.nullish() }),
      returns: Stays,
      run: (tx, { id, location, at }) =>
        changeStay(tx, id, 'wardledger.admission.transferred', (stay) => {
          if (stay.status === 'DISCHARGED' && !at) {
            throw conflict(
              'ALREADY_DISCHARGED',
              'The stay is discharged. Say when the transfer was, in `at`.',
              'at',
            );
          }
          return transfer(stay, at ?? tx.now, bedAt(location), null);
        }),
    }),

    admissionDischarge: mutation({
      permission: 'stay:discharge',
      args: z.object({ id: input.id, at: input.instant.nullish() }),
      returns: Stays,
      run: (tx, { id, at }) =>
        changeStay(tx, id, 'wardledger.discharge.discharged', (stay) =>
          discharge(stay, at ?? tx.now),
        ),
    }),
  },

  Admission: {
    __resolveReference: reference('stay:read', (id, { one }) => one(Stays, 'id', id)),
    patient: ({ patientId }, _, { linked }) => linked(Patients, patientId),
    type: (stay) => latest(stay).type,
    location: (stay) => latest(stay).location,
    movements: timeline,
  },
};

/** The number asked for, or the next of our own that the hospital system has not used. */
async function claimVisitNumber(tx: Transaction, wanted: string | null): Promise<string> {
  for (;;) {
    const [number = ''] = wanted
      ? [wanted]
      : await takeNumbers(tx, `ADM-${tx.now.getUTCFullYear()}`, 1);
    await tx.lock([visitLock(number)]);
    if ((await tx.findBy(Stays, 'visitNumber', [number])).length === 0) return number;
    if (wanted)
      throw conflict(
        'VISIT_NUMBER_TAKEN',
        'A stay with this visit number already exists.',
        'visitNumber',
      );
  }
}
