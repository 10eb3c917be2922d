import { requirePermission } from '@wardledger/platform/auth';
import { findPage, IsNull, Not, type Transaction } from '@wardledger/platform/database';
import { allow, byId, mutation, reference, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { admissionType } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { MAX_CODE_LENGTH } from '../../limits.js';
import * as rules from '../../rules/stay.js';
import { latest, snapshotOf, timeline } from '../../rules/timeline.js';
import { changeStay } from '../../store/working-set.js';
import { Patients } from '../../tables/patients.js';
import { type Stay, Stays } from '../../tables/stays.js';
import { type NewStay, openStay } from './admit.js';
import { stayRecords } from './records.js';
import { namedBy } from './search.js';

const code = input.optionalText(MAX_CODE_LENGTH);
const place = z.object({ ward: input.text(MAX_CODE_LENGTH), room: code, bed: code, bedType: code });
const at = input.instant.nullish();
const withReason = byId.extend({ reason: input.text(500) });

const openingInput = withInput({
  patientId: input.id,
  type: admissionType.nullish(),
  location: place.nullish(),
  admittedAt: at,
  visitNumber: code,
  financialClass: code,
  attendingDoctorCode: code,
});

const correctionInput = withInput({
  type: admissionType.nullish(),
  location: place.nullish(),
  admittedAt: at,
  financialClass: code.optional(),
  attendingDoctorCode: code.optional(),
}).extend(byId.shape);

function opening(
  tx: Transaction,
  kind: NewStay['kind'],
  { input: fields }: z.infer<typeof openingInput>,
): Promise<Stay> {
  const { admittedAt, type, location, ...rest } = fields;
  return openStay(tx, {
    ...rest,
    kind,
    at: admittedAt ?? tx.now,
    type: type ?? undefined,
    location: location ?? null,
  });
}

/** With no time given a movement happens now, and that cannot be in a stay that is over. */
function timeOfMovement(stay: Stay, given: Date | null | undefined, now: Date): Date {
  if (!given) rules.requireActive(stay);
  return given ?? now;
}

export const stayResolvers: Resolvers = {
  Query: {
    admission: allow('stay:read', (_, { id, visitNumber }, { one }) =>
      one(Stays, ...input.exactlyOne({ id, visitNumber })),
    ),
    admissions: allow('stay:read', (_, { status, inBed, first, after, ...args }, { read }) => {
      const { search } = input.parse(z.object({ search: input.optionalText(100) }), args);
      const where = input.given({
        status,
        bedKey: inBed == null ? null : inBed ? Not(IsNull()) : IsNull(),
        patientId: search ? namedBy(search) : null,
      });
      return read((tx) => findPage(tx, Stays, where, { first, after }));
    }),
    stayRecords: allow('service:call', (_, args, { read }) => read((tx) => stayRecords(tx, args))),
    staySnapshot: allow('stay:read', async (_, { id }, { one }) => {
      const stay = await one(Stays, 'id', id);
      return stay && snapshotOf(stay);
    }),
  },

  Mutation: {
    admissionCreate: mutation({
      permission: 'visit:register',
      args: openingInput,
      returns: Stays,
      run(tx, args, { caller }) {
        if (args.input.type !== 'AMBULATORY') requirePermission(caller, 'stay:admit');
        return opening(tx, 'ADMISSION', args);
      },
    }),

    visitRegister: mutation({
      permission: 'visit:register',
      args: openingInput,
      returns: Stays,
      run: (tx, args) => opening(tx, 'REGISTRATION', args),
    }),

    admissionCorrect: mutation({
      permission: 'stay:admit',
      args: correctionInput,
      returns: Stays,
      run: (tx, { id, input: { admittedAt, type, location, ...details } }) =>
        changeStay(tx, { id, location }, 'wardledger.admission.corrected', (stay, { registers }) =>
          rules.correctOpening(stay, {
            ...details,
            ...input.given({ at: admittedAt, type }),
            location: location && registers.bedAt(location),
          }),
        ),
    }),

    admissionTransfer: mutation({
      permission: 'stay:transfer',
      args: byId.extend({ location: place, at }),
      returns: Stays,
      run: (tx, args) =>
        changeStay(tx, args, 'wardledger.admission.transferred', (stay, { registers }) =>
          rules.transfer(
            stay,
            timeOfMovement(stay, args.at, tx.now),
            registers.bedAt(args.location),
            null,
          ),
        ),
    }),

    admissionChangeClass: mutation({
      permission: 'stay:admit',
      args: byId.extend({ type: admissionType, location: place.nullish(), at }),
      returns: Stays,
      run: (tx, args) =>
        changeStay(tx, args, 'wardledger.admission.class-changed', (stay, { registers }) => {
          const bed = args.location ? registers.bedAt(args.location) : null;
          return rules.changeClass(stay, timeOfMovement(stay, args.at, tx.now), args.type, bed);
        }),
    }),

    admissionCancelTransfer: mutation({
      permission: 'stay:transfer',
      args: byId,
      returns: Stays,
      run: (tx, args) =>
        changeStay(tx, args, 'wardledger.admission.corrected', (stay) =>
          rules.cancelTransfer(stay, rules.lastTransfer(stay)),
        ),
    }),

    admissionMarkReadyForDischarge: mutation({
      permission: 'stay:discharge',
      args: byId.extend({ ready: z.boolean().nullish() }),
      returns: Stays,
      run: (tx, args) =>
        changeStay(tx, args, 'wardledger.admission.corrected', (stay) =>
          rules.markReady(stay, args.ready ?? true),
        ),
    }),

    admissionDischarge: mutation({
      permission: 'stay:discharge',
      args: byId.extend({ at }),
      returns: Stays,
      run: (tx, args) =>
        changeStay(tx, args, 'wardledger.discharge.discharged', (stay) =>
          rules.discharge(stay, args.at ?? tx.now, tx.now),
        ),
    }),

    admissionCancelDischarge: mutation({
      permission: 'stay:discharge',
      args: withReason,
      returns: Stays,
      run: (tx, { id, reason }) =>
        changeStay(tx, { id }, 'wardledger.discharge.cancelled', (stay) => {
          tx.audit('discharge-cancelled', id, { reason });
          return rules.cancelDischarge(stay);
        }),
    }),

    admissionCancel: mutation({
      permission: 'stay:admit',
      args: withReason,
      returns: Stays,
      run: (tx, { id, reason }) =>
        changeStay(tx, { id }, 'wardledger.admission.cancelled', (stay) => {
          tx.audit('admission-cancelled', id, { reason });
          return rules.cancel(stay, tx.now);
        }),
    }),
  },

  Admission: {
    __resolveReference: reference('stay:read', (id, { one }) => one(Stays, 'id', id)),
    patient: ({ patientId }, _, { linked }) => linked(Patients, patientId),
    type: (stay) => latest(stay).type,
    location: (stay) => latest(stay).location,
    movements: timeline,
  },

  Patient: { admissions: ({ id }, _, { all }) => all(Stays, 'patientId', id) },
};
