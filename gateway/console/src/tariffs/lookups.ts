import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { t } from './phrases';

async function offers(kind: 'tariffs' | 'packages', words: string): Promise<field.Option[]> {
  const { nodes } = (await read(api.Offers, {}))[kind];
  return nodes
    .filter(({ active }) => active)
    .map((it) => ({ value: 'code' in it ? it.code : it.id, label: it.name }))
    .filter(
      ({ value, label }) => value === words || label.toLowerCase().includes(words.toLowerCase()),
    );
}

/** Gives the tariff's id. */
export const tariffField = (): field.Field<string> =>
  field.lookup(t('tariff'), (words) => offers('tariffs', words));

/** Gives the package's code. */
export const packageField = (): field.Field<string> =>
  field.lookup(t('package'), (words) => offers('packages', words));
