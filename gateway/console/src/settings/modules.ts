import type { Action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { isInUse } from '@/shell/modules';
import { type Group, group } from './group';
import { t } from './phrases';

const MODULES = Object.values(api.ConsoleModule);

export const moduleName = (module: api.ConsoleModule): string => t(module);

export function moduleGroup(): Group {
  const options = MODULES.map((value) => ({ value, label: t(value) }));
  return {
    ...group(
      t('modules'),
      { shown: MODULES.filter(isInUse) },
      { shown: field.manyOf(t('modulesShown'), options) },
      ({ shown }, send) =>
        send(api.ConsoleSettingsUpdate, {
          input: { hiddenModules: MODULES.filter((it) => !shown.includes(it)) },
        }),
      { explanation: t('modulesEffect') },
    ),
    facts: MODULES.map((it) => ({ label: t(it), text: () => t(isInUse(it) ? 'shown' : 'hidden') })),
  };
}

export const chooseModules = (): Action[] =>
  moduleGroup().actions.map((it) => ({ ...it, label: t('chooseModules') }));
