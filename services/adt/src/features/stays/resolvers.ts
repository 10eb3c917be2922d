import { betweenTimes, findPage, IsNull, Not } from '@wardledger/platform/database';
import { allow, reference } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { logRead } from '@wardledger/platform/read-log';
import type { Resolvers } from '../../generated/resolvers.js';
import { leavesOf } from '../../rules/leaves.js';
import { snapshotOf } from '../../rules/snapshot.js';
import { latest, timeline } from '../../rules/timeline.js';
import { Patients } from '../../tables/patients.js';
import { FormerVisits, Stays } from '../../tables/stays.js';
import { wherePatient } from '../patients/search.js';
import { addressee } from './addressee.js';
import { payerClaimFacts } from './payer-claim-facts.js';
import { stayRecords } from './records.js';
import { rehearseChange } from './rehearsal.js';
import { staySearch } from './search.js';

export const stayResolvers: Resolvers = {
  Query: {
    admission: allow('stay:read', async (_, { id, visitNumber }, { one }) => {
      const stay = await one(Stays, ...input.exactlyOne({ id, visitNumber }));
      if (stay || visitNumber == null) return stay;
      const former = await one(FormerVisits, 'visitNumber', visitNumber);
      return former && one(Stays, 'id', former.admissionId);
    }),
    admissions: allow('stay:read', (_, { status, inBed, patientId, ...args }, { read }) => {
      const options = { search: staySearch(args), period: betweenTimes('admittedAt', args) };
      const where = input.given({
        status,
        bedKey: inBed == null ? null : inBed ? Not(IsNull()) : IsNull(),
      });
      return read(async (tx) =>
        findPage(tx, Stays, { ...where, ...(await wherePatient(tx, patientId)) }, args, options),
      );
    }),
    addressee: allow('service:call', (_, { patientId, admissionId }, { read }) =>
      read((tx) => addressee(tx, patientId, admissionId)),
    ),
    payerClaimFacts: allow('service:call', (_, { patientId, admissionId }, { read }) =>
      read((tx) => payerClaimFacts(tx, patientId, admissionId)),
    ),
    stayRecords: allow('service:call', (_, args, { read }) => read((tx) => stayRecords(tx, args))),
    stayRehearsal: allow('stay:read', (_, { id, change }, context) =>
      rehearseChange(id, change, context),
    ),
    staySnapshot: allow('stay:read', async (_, { id }, { one }) => {
      const stay = await one(Stays, 'id', id);
      return stay && snapshotOf(stay);
    }),
  },

  Admission: {
    __resolveReference: reference('stay:read', (id, { one }) => one(Stays, 'id', id)),
    patient: ({ patientId }, _, { linked }) => linked(Patients, patientId),
    type: (stay) => latest(stay).type,
    location: (stay) => latest(stay).location,
    movements: timeline,
    leaves: leavesOf,
    async formerVisitNumbers({ id, visitNumber }, _, { all }) {
      const formers = await all(FormerVisits, 'admissionId', id);
      return formers.map((it) => it.visitNumber).filter((it) => it !== visitNumber);
    },
    diagnoses: allow('diagnosis:read', ({ patientId, diagnoses }, _, context) =>
      logRead(patientId, context).then(() => diagnoses ?? []),
    ),
    guarantor: ({ patientId, guarantor }, _, context) =>
      guarantor && logRead(patientId, context).then(() => guarantor),
  },

  Patient: { admissions: ({ id }, _, { all }) => all(Stays, 'patientId', id) },
};
