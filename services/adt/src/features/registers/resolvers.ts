import { allow, mutation, withInput } from '@wardledger/platform/graph';
import { askTenantLocale, importInput, Imports, readUpload } from '@wardledger/platform/imports';
import * as input from '@wardledger/platform/input';
import { bedType } from '@wardledger/schema/events';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { MAX_CODE_LENGTH, MAX_NAME_LENGTH } from '../../limits.js';
import { loadSetup } from '../../store/setup.js';
import { Beds, Departments, Doctors, Rooms, Wards } from '../../tables/registers.js';
import { bedBoard } from './bed-board.js';
import { BED_LIST } from './bed-file.js';
import { importBeds } from './bed-import.js';
import { registeredPlaces } from './places.js';
import { passOnPrices, saveEntry } from './save.js';
import { correctableStays, offerCorrections } from './untyped-stays.js';

const code = input.text(MAX_CODE_LENGTH);
const entry = {
  code,
  active: z
    .boolean()
    .nullish()
    .transform((active) => active ?? undefined),
};
const named = { ...entry, name: input.text(MAX_NAME_LENGTH) };
const departmentCode = code.nullish();

export const registerResolvers: Resolvers = {
  Query: {
    departments: allow('stay:read', (_, __, { read }) => read((tx) => tx.find(Departments))),
    doctors: allow('stay:read', (_, __, { read }) => read((tx) => tx.find(Doctors))),
    wards: allow('stay:read', (_, __, { read }) => read((tx) => tx.find(Wards))),
    registeredPlaces: allow('service:call', (_, __, { read }) => read(registeredPlaces)),
    admissionsWithGuessedBeds: allow('stay:review', (_, __, { read }) =>
      read((tx) => correctableStays(tx)),
    ),
    bedBoard: allow('stay:read', (_, { wardCode }, { read }) =>
      read((tx) => bedBoard(tx, wardCode ?? null)),
    ),
  },

  Mutation: {
    departmentSave: mutation({
      permission: 'register:write',
      args: withInput(named),
      returns: Departments,
      run: (tx, { input: { code, ...changes } }) => saveEntry(tx, Departments, { code }, changes),
    }),
    doctorSave: mutation({
      permission: 'register:write',
      args: withInput({ ...named, departmentCode }),
      returns: Doctors,
      run: (tx, { input: { code, ...changes } }) => saveEntry(tx, Doctors, { code }, changes),
    }),
    wardSave: mutation({
      permission: 'register:write',
      args: withInput({ ...named, departmentCode, bedType: bedType.nullish() }),
      returns: Wards,
      async run(tx, { input: { code, ...changes } }) {
        const ward = await saveEntry(tx, Wards, { code }, changes);
        if (ward.bedType) await offerCorrections(tx, code);
        return ward;
      },
    }),
    roomSave: mutation({
      permission: 'catalogue:write',
      args: withInput({
        ...entry,
        wardCode: code,
        price: input.price.nullish(),
        chargeCode: input.text(50).nullish(),
      }),
      returns: Rooms,
      async run(tx, { input: { wardCode, code, ...changes } }) {
        const room = await saveEntry(tx, Rooms, { wardCode, code }, changes);
        if (changes.price !== undefined) await passOnPrices(tx, [room]);
        return room;
      },
    }),
    bedSave: mutation({
      permission: 'register:write',
      args: withInput({
        ...entry,
        wardCode: code,
        roomCode: input.optionalText(MAX_CODE_LENGTH),
        bedType: bedType.nullish(),
      }),
      returns: Beds,
      async run(tx, { input: { wardCode, roomCode, code, ...changes } }) {
        const bed = await saveEntry(tx, Beds, { wardCode, roomCode, code }, changes);
        if (bed.bedType) await offerCorrections(tx, wardCode);
        return bed;
      },
    }),
    bedsImport: mutation({
      permission: 'register:write',
      args: importInput,
      returns: Imports,
      before: (args, context) => readUpload(args.input, BED_LIST, () => askTenantLocale(context)),
      run: (tx, args, _, sheet) => importBeds(tx, args.input, sheet),
    }),
  },

  Doctor: {
    department: ({ departmentCode }, _, { one }) => one(Departments, 'code', departmentCode),
  },
  Location: {
    registeredWard: ({ ward }, _, { batch }) =>
      batch('wards', ward ?? '', async (tx, names) => {
        const { registers } = await loadSetup(tx);
        return names.map((name) => registers.wardCalled(name) ?? null);
      }),
  },
  Ward: {
    department: ({ departmentCode }, _, { one }) => one(Departments, 'code', departmentCode),
    rooms: ({ code }, _, { all }) => all(Rooms, 'wardCode', code),
    beds: ({ code }, _, { all }) => all(Beds, 'wardCode', code),
  },
  Admission: {
    attendingDoctor: ({ attendingDoctorCode }, _, { one }) =>
      one(Doctors, 'code', attendingDoctorCode),
  },
};
