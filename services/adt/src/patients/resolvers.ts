import { conflict } from '@wardledger/platform/errors';
import { allow, mutation, reference, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import type { Resolvers } from '../generated/resolvers.js';
import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../limits.js';
import { Patients } from './entities.js';
import { mrnLock, newPatient, recordPatient, withDemographics } from './patient.js';

const patientInput = withInput({
  mrn: input.text(MAX_CODE_LENGTH),
  familyName: input.text(MAX_NAME_LENGTH),
  givenName: input.optionalText(MAX_NAME_LENGTH),
  birthDate: input.day.nullish(),
  sex: input.optionalText(MAX_CODE_LENGTH),
  phone: input.optionalText(MAX_CODE_LENGTH),
  healthNumber: input.optionalText(MAX_CODE_LENGTH),
});

export const patientResolvers: Resolvers = {
  Query: {
    patient: allow('patient:read', (_, { id, mrn }, { one }) =>
      one(Patients, ...input.exactlyOne({ id, mrn })),
    ),
  },

  Mutation: {
    patientCreate: mutation({
      permission: 'patient:write',
      args: patientInput,
      returns: Patients,
      async run(tx, { input: { mrn, ...demographics } }) {
        await tx.lock([mrnLock(mrn)]);
        const [taken] = await tx.findBy(Patients, 'mrn', [mrn]);
        if (taken) throw conflict('MRN_TAKEN', 'A patient with this MRN already exists.', 'mrn');
        const patient = newPatient(mrn);
        return recordPatient(tx, patient, withDemographics(patient, demographics));
      },
    }),
  },

  Patient: {
    __resolveReference: reference('patient:read', (id, { one }) => one(Patients, 'id', id)),
  },
};
