import { findPage, holding, newId, type Transaction } from '@wardledger/platform/database';
import { conflict, notFound } from '@wardledger/platform/errors';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import { importInput, Imports, readUpload } from '@wardledger/platform/imports';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { checkPeriod, makeRoomFor } from '../../pricing/period.js';
import { lockTenant } from '../../store/locks.js';
import { postWhatWasUnpriced } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';
import {
  CHARGE_CATEGORIES,
  type ChargeCode,
  ChargeCodes,
  SERVICE_TYPES,
  UNITS,
} from '../../tables/charge-codes.js';
import { exportPriceList, importPriceList, saveCode } from './csv.js';
import * as fields from './fields.js';
import { PRICE_LIST } from './price-file.js';

const essentials = {
  name: fields.name,
  category: z.enum(CHARGE_CATEGORIES),
  basePrice: input.price,
};
const details = {
  departmentPrices: fields.departmentPrices.nullish(),
  taxRate: input.percent.nullish(),
  serviceType: z.enum(SERVICE_TYPES).nullish(),
  unit: z.enum(UNITS).nullish(),
  ...fields.period,

  description: fields.description.nullish(),
  department: fields.department.nullish(),
  ramqCode: fields.ramqCode.nullish(),
  revenueCode: fields.revenueCode.nullish(),
};

const codeUpdate = withInput({
  name: essentials.name.nullish(),
  category: essentials.category.nullish(),
  basePrice: essentials.basePrice.nullish(),
  ...details,
}).extend({ id: input.id });

const filter = z.object({ search: input.optionalText(100), code: input.optionalText(50) });

async function saveVersion(tx: Transaction, version: ChargeCode): Promise<ChargeCode> {
  checkPeriod(version);
  const room = makeRoomFor(version, await tx.findBy(ChargeCodes, 'code', [version.code]));
  if (!room)
    throw conflict(
      'CHARGE_CODE_TAKEN',
      `The code ${version.code} already exists for those days.`,
      'code',
    );
  for (const it of [...room, version]) saveCode(tx, it);
  await postWhatWasUnpriced(tx);
  return version;
}

export const catalogueResolvers: Resolvers = {
  Query: {
    chargeCodes: allow(
      'catalogue:read',
      (_, { category, active, first, after, ...args }, { read }) => {
        const { search, code } = input.parse(filter, args);
        const name = holding(`it.code || ' ' || it.name`, search);
        return read((tx) =>
          findPage(tx, ChargeCodes, input.given({ category, active, code, name }), {
            first,
            after,
          }),
        );
      },
    ),
    chargeCodesCsv: allow('catalogue:read', (_, __, { read }) => read(exportPriceList)),
  },

  Mutation: {
    chargeCodeCreate: mutation({
      permission: 'catalogue:write',
      args: withInput({ code: fields.code, ...essentials, ...details }),
      returns: ChargeCodes,
      async run(tx, { input: { code, name, category, basePrice, ...rest } }) {
        await lockTenant(tx, 'exclusive');
        return saveVersion(tx, {
          id: newId(),
          code,
          name,
          category,
          basePrice,
          ...fields.CODE_DEFAULTS,
          ...input.given(rest),
        });
      },
    }),

    chargeCodeUpdate: mutation({
      permission: 'catalogue:write',
      args: codeUpdate,
      returns: ChargeCodes,
      async run(
        tx,
        {
          id,
          input: {
            description,
            department,
            ramqCode,
            revenueCode,
            effectiveFrom,
            effectiveUntil,
            ...changes
          },
        },
      ) {
        await lockTenant(tx, 'exclusive');
        const before = await tx.get(ChargeCodes, id);
        if (!before) throw notFound('charge code', 'id');
        return saveVersion(tx, {
          ...before,
          ...input.given(changes),
          ...input.stated({
            description,
            department,
            ramqCode,
            revenueCode,
            effectiveFrom,
            effectiveUntil,
          }),
        });
      },
    }),

    chargeCodesImport: mutation({
      permission: 'catalogue:write',
      args: importInput,
      returns: Imports,
      before: (args, { read }) => readUpload(args.input, PRICE_LIST, () => read(loadSettings)),
      run: (tx, args, _, sheet) => importPriceList(tx, args.input, sheet),
    }),
  },
};
