import { type Action, action, type Fields, type Initial, type Values } from '@/forms/action';
import * as field from '@/forms/fields';
import type { Send } from '@/graph/client';
import type { Permission } from '@/sign-in/permissions';
import type { Column } from '@/tables/column';
import { t } from './phrases';

/** Some settings that are shown together, and edited together. */
export interface Group {
  title: string;
  facts: Column<null>[];
  actions: Action[];
}

function factOf({ label, control, options }: field.Field, value: Initial): Column<null> {
  const inWords = (it: unknown): string =>
    options?.find((option) => option.value === it)?.label ?? String(it);
  if (value == null) return { label };
  if (typeof value === 'boolean') return { label, text: () => t(value ? 'yes' : 'no') };
  if (typeof value === 'object') return { label, text: () => value.map(inWords).join(', ') };
  if (control === 'money') return { label, money: () => value };
  if (control === 'number') return { label, number: () => value };
  return { label, text: () => inWords(value) };
}

/** A field that has no value, as a secret has none, is asked for and not shown. `facts` adds to what is. */
export function group<Of extends Fields>(
  title: string,
  values: { [Name in keyof NoInfer<Of>]?: Initial },
  fields: Of,
  run: (input: Values<Of>, send: Send) => Promise<unknown>,
  more: { facts?: Column<null>[]; permission?: Permission; explanation?: string } = {},
): Group {
  const { facts = [], ...about } = more;
  return {
    title,
    facts: [
      ...Object.entries(fields)
        .filter(([name]) => name in values)
        .map(([name, control]) => factOf(control, values[name])),
      ...facts,
    ],
    actions: [
      action({ label: t('edit'), title, fields: () => fields, initial: values, run, ...about }),
    ],
  };
}

export interface Secret {
  fields: { key: field.Field<string | null>; removeKey: field.Field<boolean | null> };
  fact: Column<null>;
}

/** A key that the server keeps and never gives back. */
export function secret(isStored: boolean): Secret {
  const key = field.optional({ ...field.text(t('apiKey'), 2000), control: 'password' });
  return {
    fields: {
      key: field.hinted(key, t(isStored ? 'keyKept' : 'keyHidden')),
      removeKey: field.onlyIf(isStored, field.toggle(t('removeKey'))),
    },
    fact: { label: t('apiKey'), text: () => isStored && t('keyStored') },
  };
}

/** As the graph takes it: undefined leaves the key, and null clears it. */
export const keyOf = ({ key, removeKey }: Values<Secret['fields']>): string | null | undefined =>
  key ?? (removeKey ? null : undefined);
