import { findPage, type Transaction } from '@wardledger/platform/database';
import { badInput, notFound } from '@wardledger/platform/errors';
import { allow, mutation, reference, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import { enterTariff } from '../../account/desk-terms.js';
import type { Resolvers } from '../../generated/resolvers.js';
import { ALWAYS } from '../../pricing/period.js';
import { authorityOf } from '../../rules/authority.js';
import { requireOn } from '../../rules/toggles.js';
import { copyLock, lockTenant } from '../../store/locks.js';
import { survivorOf } from '../../store/merge.js';
import { requireListed } from '../../store/prices.js';
import { reviseDraft } from '../../store/revise.js';
import { loadSettings } from '../../store/settings.js';
import { AccountRows } from '../../tables/accounts.js';
import { ChargeCodes } from '../../tables/charge-codes.js';
import { Invoices } from '../../tables/invoices.js';
import { Patients } from '../../tables/patients.js';
import { TARIFF_TYPES, TariffPrices, Tariffs } from '../../tables/tariffs.js';
import { refreshPatient } from '../patients/copy.js';
import * as fields from './fields.js';
import { requireTariff, saveTariff, saveTariffPrice } from './tariffs.js';

const tariffInput = withInput({
  name: input.text(100),
  description: fields.description.nullish(),
  type: z.enum(TARIFF_TYPES).nullish(),
  percentOff: input.percent.nullish(),
  isDefault: z.boolean().nullish(),
  financialClasses: z.array(input.text(100)).max(100, 'must have at most 100 entries').nullish(),
  ...fields.period,
});

const priceInput = withInput({
  tariffId: input.id,
  chargeCode: fields.code,
  price: input.price.nullish(),
  percentOff: input.percent.nullish(),
  ...fields.period,
});

const optionalTariff = input.orNull(input.id);

async function requireAssignable(tx: Transaction, tariffId: string | null): Promise<void> {
  if (tariffId === null) return;
  requireOn(await loadSettings(tx), 'tariffsEnabled');
  if (!(await requireTariff(tx, tariffId)).active)
    throw badInput('TARIFF_INACTIVE', 'That tariff is not active.', 'tariffId');
}

export const tariffResolvers: Resolvers = {
  Query: {
    tariff: allow('billing:read', (_, { id }, { one }) => one(Tariffs, 'id', id)),
    tariffs: allow('billing:read', (_, page, { read }) =>
      read((tx) => findPage(tx, Tariffs, {}, page)),
    ),
  },

  Mutation: {
    tariffSave: mutation({
      permission: 'catalogue:write',
      args: tariffInput,
      returns: Tariffs,
      run: (tx, { input: { name, description, effectiveFrom, effectiveUntil, ...rest } }) =>
        saveTariff(tx, {
          name,
          ...input.given(rest),
          ...input.stated({ description, effectiveFrom, effectiveUntil }),
        }),
    }),
    tariffPriceSave: mutation({
      permission: 'catalogue:write',
      args: priceInput,
      returns: TariffPrices,
      async run(tx, { input: { tariffId, chargeCode, ...rest } }) {
        await requireListed(tx, [chargeCode], 'chargeCode');
        return saveTariffPrice(tx, {
          tariffId,
          chargeCode,
          price: null,
          percentOff: '0',
          ...ALWAYS,
          ...input.given(rest),
        });
      },
    }),
    patientTariffAssign: mutation({
      permission: 'catalogue:write',
      args: z.object({ patientId: input.id, tariffId: optionalTariff }),
      returns: Patients,
      before: ({ patientId }, context) => refreshPatient(patientId, context),
      async run(tx, { patientId, tariffId }) {
        await lockTenant(tx, 'shared');
        await requireAssignable(tx, tariffId);
        const id = await survivorOf(tx, patientId);
        await tx.lock([copyLock(id)]);
        const patient = await tx.get(Patients, id);
        if (!patient) throw notFound('patient', 'patientId');
        tx.audit('tariff-assigned', id, { tariffId });
        return tx.save(Patients, { ...patient, tariffId });
      },
    }),
    invoiceTariffApply: mutation({
      permission: 'invoice:create',
      args: z.object({ invoiceId: input.id, tariffId: optionalTariff }),
      returns: Invoices,
      async run(tx, { invoiceId, tariffId }, { caller }) {
        await requireAssignable(tx, tariffId);
        return reviseDraft(tx, invoiceId, (account, draft) => {
          requireOn(account.settings);
          return { reprice: enterTariff(account, draft, tariffId, authorityOf(caller)) };
        });
      },
    }),
  },

  Tariff: {
    prices: ({ id }, page, { pageOf }) =>
      pageOf(TariffPrices, { parent: 'tariffId', latest: 'id' }, id, page),
  },
  TariffPrice: {
    name: async ({ chargeCode }, _, { all }) =>
      (await all(ChargeCodes, 'code', chargeCode)).at(-1)?.name ?? null,
  },
  Invoice: {
    tariff: async ({ accountId }, _, { one, linked }) =>
      one(Tariffs, 'id', (await linked(AccountRows, accountId)).tariffId),
  },
  Patient: {
    __resolveReference: reference('patient:read', (id) => ({ id })),
    tariff: allow('billing:read', async ({ id }, _, { one }) =>
      one(Tariffs, 'id', (await one(Patients, 'id', id))?.tariffId ?? null),
    ),
  },
};
