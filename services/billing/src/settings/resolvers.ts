import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { isTwoDecimalCurrency } from '@wardledger/platform/money';
import { z } from 'zod';
import type { Resolvers } from '../generated/resolvers.js';
import { loadSettings, SettingsTable } from './entities.js';
import { updateSettings } from './update.js';

const toggle = z.boolean().nullish();
const clearablePrice = input.price
  .nullable()
  .transform((cents) => cents ?? ('none' as const))
  .optional();

const settingsInput = withInput({
  enabled: toggle,
  currency: z
    .string()
    .toUpperCase()
    .refine(isTwoDecimalCurrency, 'must be an ISO 4217 currency with two decimals, such as "USD"')
    .nullish(),
  timeZone: input.timeZone.nullish(),
  dailyMealRate: clearablePrice,
  electroshockBasePrice: clearablePrice,
  ketamineBasePrice: clearablePrice,
  taxEnabled: toggle,
  autoFinalizeOnDischarge: toggle,
  billDischargeDay: toggle,
  staleStayDays: input.count(1, 3650).nullish(),
});

export const settingsResolvers: Resolvers = {
  Query: {
    billingSettings: allow('billing:read', (_, __, { read }) => read(loadSettings)),
  },

  Mutation: {
    billingSettingsUpdate: mutation({
      permission: 'billing:configure',
      args: settingsInput,
      returns: SettingsTable,
      run(tx, { input: fields }) {
        const changes = Object.entries(input.given(fields)).map(
          ([name, value]) => [name, value === 'none' ? null : value] as const,
        );
        return updateSettings(tx, Object.fromEntries(changes));
      },
    }),
  },
};
