import { mayDo, type Permission } from '@wardledger/platform/auth';
import { allow, mutation, withInput } from '@wardledger/platform/graph';
import * as input from '@wardledger/platform/input';
import { z } from 'zod';
import type { Resolvers } from '../../generated/resolvers.js';
import { MAX_CODE_LENGTH } from '../../limits.js';
import { reviseSetup } from '../../store/setup.js';
import { lockTenant } from '../../store/subjects.js';
import { CONSOLE_MODULES, loadSettings, SettingsTable } from '../../tables/settings.js';

const settingsInput = withInput({
  autoCreatePatients: z.boolean().nullish(),
  patientSourceOfTruth: z.enum(['HOSPITAL_SYSTEM', 'WARDLEDGER']).nullish(),
  financialClasses: z
    .array(input.text(MAX_CODE_LENGTH))
    .max(1000, 'must be at most 1000')
    .nullish(),
});

export const settingsResolvers: Resolvers = {
  Query: {
    adtSettings: allow('stay:read', (_, __, { read }) => read(loadSettings)),
    consoleSettings: allow('stay:read', (_, __, { read }) => read(loadSettings)),
    viewer: allow('stay:read', (_, __, { caller }) => caller),
  },

  Viewer: {
    permissions: ({ roles }, { among }) => among.filter((name) => mayDo(roles, name as Permission)),
  },

  Mutation: {
    adtSettingsUpdate: mutation({
      permission: 'adt:configure',
      args: settingsInput,
      returns: SettingsTable,
      async run(tx, { input: fields }) {
        const settings = await reviseSetup(tx, input.given(fields));
        if (fields.financialClasses) {
          // The job that reassesses doubts takes them from here.
          await lockTenant(tx, 'exclusive');
          await tx.sql(
            `UPDATE stays SET reassess_at = $1 WHERE financial_class IS NOT NULL
               AND (status = 'ACTIVE' OR doubts @> '[{"kind": "UNKNOWN_FINANCIAL_CLASS"}]')`,
            [tx.now],
          );
        }
        tx.audit('settings-updated', settings.id, input.given(fields));
        return settings;
      },
    }),
    consoleSettingsUpdate: mutation({
      permission: 'adt:configure',
      args: withInput({ hiddenModules: z.array(z.enum(CONSOLE_MODULES)) }),
      returns: SettingsTable,
      async run(tx, { input: fields }) {
        const hiddenModules = CONSOLE_MODULES.filter((it) => fields.hiddenModules.includes(it));
        const settings = await reviseSetup(tx, { hiddenModules });
        tx.audit('settings-updated', settings.id, { hiddenModules });
        return settings;
      },
    }),
  },
};
