import { findPage, IsNull } from '@wardledger/platform/database';
import { notFound } from '@wardledger/platform/errors';
import {
  allow,
  byId,
  mutation,
  reference,
  rehearse,
  type RequestContext,
  withInput,
} from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { languageTag } from '@wardledger/platform/language';
import { mailAddress } from '@wardledger/platform/mail';
import { logRead } from '@wardledger/platform/read-log';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { withWorkingSet } from '../../intake/by-hand.js';
import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../../limits.js';
import { isPlaceholder } from '../../rules/identifiers.js';
import { birthYearOf, snapshotOfPatient } from '../../rules/patient.js';
import { checkMerge, merge } from '../../store/merge.js';
import { findSurvivor } from '../../store/patients.js';
import { lockTenant } from '../../store/subjects.js';
import { type Patient, Patients } from '../../tables/patients.js';
import { likelyDuplicates } from './duplicates.js';
import { registerPatient, takeFreeMrn } from './register.js';
import { byPatient } from './search.js';
import { updatePatient } from './update.js';

const code = input.optionalText(MAX_CODE_LENGTH).optional();
const mrn = input
  .text(MAX_CODE_LENGTH)
  .refine((it) => !isPlaceholder(it), 'must not be a placeholder, such as NULL or only zeros');
const addressPart = input.optionalText(MAX_NAME_LENGTH);
const familyName = input.text(MAX_NAME_LENGTH);

const demographics = {
  givenName: input.optionalText(MAX_NAME_LENGTH).optional(),
  middleName: input.optionalText(MAX_NAME_LENGTH).optional(),
  birthDate: input.day.nullish(),
  sex: code,
  phone: code,
  email: mailAddress.nullish(),
  address: z
    .object({
      line: addressPart,
      city: addressPart,
      state: addressPart,
      postalCode: addressPart,
      country: addressPart,
    })
    .nullish(),
  healthNumber: code,
  language: input
    .text(MAX_CODE_LENGTH)
    .transform(languageTag)
    .pipe(z.string('must be a language, such as "fr", "es-MX" or "Hindi"'))
    .nullish(),
};

const personArguments = withInput({
  familyName,
  givenName: input.optionalText(MAX_NAME_LENGTH),
  birthDate: input.orNull(input.day),
  healthNumber: input.optionalText(MAX_CODE_LENGTH),
});

async function survivor(
  key: 'id' | 'mrn',
  value: string,
  { one }: RequestContext,
): Promise<Patient | null> {
  const patient = await one(Patients, key, value);
  return patient?.mergedIntoId ? one(Patients, 'id', patient.mergedIntoId) : patient;
}

/** To look a patient up is to read the record, whichever fields are then asked for. */
async function lookUp(
  key: 'id' | 'mrn',
  value: string,
  context: RequestContext,
): Promise<Patient | null> {
  const patient = await survivor(key, value, context);
  if (patient) await logRead(patient.id, context);
  return patient;
}

export const patientResolvers: Resolvers = {
  Query: {
    patientSnapshots: allow('patient:read', async (_, { id }, context) => {
      const kept = await lookUp('id', id, context);
      return kept
        ? [kept, ...(await context.all(Patients, 'mergedIntoId', kept.id))].map(snapshotOfPatient)
        : [];
    }),
    patientIdentities: allow('service:call', async (_, { ids }, context) => {
      const kept = await Promise.all(ids.map((id) => survivor('id', id, context)));
      return kept.flatMap((it, index) =>
        it ? { askedId: ids[index], patientId: it.id, healthNumber: it.healthNumber } : [],
      );
    }),
    patients: allow('patient:read', (_, args, { read }) => {
      const search = byPatient(args, 'it.id');
      return read((tx) => findPage(tx, Patients, { mergedIntoId: IsNull() }, args, { search }));
    }),
    likelyDuplicates: allow('patient:write', async (_, args, context) => {
      const { input: person } = input.parse(personArguments, args);
      const found = await context.read((tx) => likelyDuplicates(tx, person));
      await Promise.all(found.map(({ patient }) => logRead(patient.id, context)));
      return found;
    }),
    nextMrn: allow('patient:write', (_, __, context) => rehearse(context, takeFreeMrn)),
    patient: allow('patient:read', (_, { id, mrn }, context) =>
      lookUp(...input.exactlyOne({ id, mrn }), context),
    ),
  },

  Mutation: {
    patientCreate: mutation({
      permission: 'patient:write',
      args: withInput({ mrn: mrn.nullish(), familyName, ...demographics }),
      returns: Patients,
      run: (tx, { input: { mrn, ...details } }) => registerPatient(tx, mrn, details),
    }),

    patientUpdate: mutation({
      permission: 'patient:write',
      args: withInput({ familyName: familyName.optional(), ...demographics }).extend(byId.shape),
      returns: Patients,
      run: (tx, { id, input: changes }) => updatePatient(tx, id, changes),
    }),

    patientMerge: mutation({
      permission: 'patient:merge',
      args: z.object({ survivorId: input.id, duplicateId: input.id }),
      returns: Patients,
      async run(tx, { survivorId, duplicateId }) {
        await lockTenant(tx, 'exclusive');
        const kept = await findSurvivor(tx, survivorId, 'survivorId');
        const duplicate = await tx.get(Patients, duplicateId);
        if (!duplicate) throw notFound('patient', 'duplicateId');
        checkMerge(kept, duplicate);
        const { id } = await withWorkingSet(
          tx,
          { mrns: [kept.mrn, duplicate.mrn], merges: true },
          (workingSet) => merge(tx, workingSet, kept, duplicate),
        );
        return tx.linked(Patients, id);
      },
    }),
  },

  Patient: {
    __resolveReference: reference('patient:read', (id, context) => survivor('id', id, context)),
    birthYear: (patient, _, context) =>
      logRead(patient.id, context).then(() => birthYearOf(patient)),
    formerMrns: async ({ id }, _, context) => {
      await logRead(id, context);
      return (await context.all(Patients, 'mergedIntoId', id)).map(({ mrn }) => mrn);
    },
  },
};
