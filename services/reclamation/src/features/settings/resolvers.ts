import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { iban, mentionsInput, withMentions } from '../../rules/mentions-legales.js';
import { loadSettings } from '../../store/settings.js';
import { SettingsTable } from '../../tables/settings.js';

/** Code de commerce, L441-10. */
const MAX_PAYMENT_DAYS = 60;

export const settingsResolvers: Resolvers = {
  Query: {
    reclamationSettings: allow('reclamation:read', (_, __, { read }) => read(loadSettings)),
  },

  Mutation: {
    reclamationSettingsUpdate: mutation({
      permission: 'billing:configure',
      args: withInput({
        automaticBilling: z.boolean().nullish(),
        tauxTva: input.percent.nullish(),
        seuilEcart: input.percent.nullish(),
        delaiPaiementJours: input.count(0, MAX_PAYMENT_DAYS).nullish(),
        timeZone: input.timeZone.nullish(),
        tauxPenalites: input.percent.nullish(),
        raisonSociale: input.text(200).nullish(),
        formeJuridique: input.text(200).nullish(),
        iban: iban.nullish(),
        mentionsLegales: mentionsInput.nullish(),
      }),
      returns: SettingsTable,
      async run(tx, { input: changes }) {
        await tx.lock(['settings']);
        const before = await loadSettings(tx);
        const { tauxPenalites, raisonSociale, formeJuridique, iban } = changes;
        tx.audit('settings-updated', before.id, changes);
        return tx.save(SettingsTable, {
          ...before,
          ...input.given(changes),
          ...input.stated({ tauxPenalites, raisonSociale, formeJuridique, iban }),
          mentionsLegales: withMentions(before.mentionsLegales, changes.mentionsLegales),
        });
      },
    }),
  },
};
