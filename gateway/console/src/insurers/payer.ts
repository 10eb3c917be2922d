import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { joined, money, percent } from '@/locale/format';
import { term } from '@/locale/terms';
import { tariffField } from '@/tariffs/lookups';
import { t } from './phrases';

type Payer = api.PayerRecordFragment;

export function termsInWords({ terms }: Pick<Payer, 'terms'>): string {
  const { copay, deductible, coinsurancePercent, limit, roomLimitPerDay } = terms;
  const excluded = terms.excludedCategories?.map(term).join(', ');
  return (
    joined([
      copay && `${t('copay')} ${money(copay)}`,
      deductible && `${t('deductible')} ${money(deductible)}`,
      coinsurancePercent && `${t('coinsurance')} ${percent(coinsurancePercent)}`,
      limit && `${t('limit')} ${money(limit)}`,
      roomLimitPerDay && `${t('roomLimit')} ${money(roomLimitPerDay)}`,
      excluded && t('excludes', { what: excluded }),
    ]) || t('paysAll')
  );
}

type Typed = Pick<api.PayerInput, 'name' | 'electronicId' | 'filingDays' | 'tariffId'> &
  api.PolicyTermsInput;

export const termsFields = (): field.For<api.PolicyTermsInput> => ({
  copay: field.optional(field.price(t('copay'))),
  deductible: field.optional(field.price(t('deductible'))),
  coinsurancePercent: field.optional(field.percentage(t('coinsurance'))),
  limit: field.optional(field.price(t('limit'))),
  roomLimitPerDay: field.optional(field.price(t('roomLimit'))),
  excludedCategories: field.choices(t('excluded'), Object.values(api.ChargeCategory)),
});

const payerFields = (): field.For<Typed> => ({
  name: field.text(t('name'), 255),
  electronicId: field.hinted(
    field.optional(field.text(t('electronicId'), 80)),
    t('electronicHint'),
  ),
  filingDays: field.optional(field.whole(t('filingDays'), 1, 3650)),
  tariffId: field.optional(tariffField()),
  ...termsFields(),
});

function inputOf(code: string, typed: Typed): api.PayerInput {
  const { name, electronicId, filingDays, tariffId, ...terms } = typed;
  return { code, name, electronicId, filingDays, tariffId, terms };
}

/** `code` is what a feed has called it. */
export function registerPayer(code?: string): Action {
  return action({
    label: code ? t('registerNamed', { code }) : t('register'),
    permission: 'billing:approve',
    tone: code ? undefined : 'primary',
    explanation: t('registerEffect'),
    fields: () => ({
      code: field.hinted(field.text(t('code'), 255), t('codeHint')),
      ...payerFields(),
    }),
    initial: { code },
    // Saving goes by the code, and would change a payer that has it.
    async preview({ code }) {
      const { payer } = await read(api.PayerByCode, { code });
      if (payer) throw badInput(t('codeTaken', { name: payer.name }), 'code');
      return null;
    },
    run: ({ code, ...typed }, send) => send(api.PayerSave, { input: inputOf(code, typed) }),
  });
}

export function editPayer({ code, name, electronicId, filingDays, terms, tariff }: Payer): Action {
  return action({
    label: t('edit'),
    title: name,
    permission: 'billing:approve',
    explanation: t('editEffect'),
    fields: payerFields,
    initial: { name, electronicId, filingDays, tariffId: tariff?.id, ...terms },
    run: (typed, send) => send(api.PayerSave, { input: inputOf(code, typed) }),
  });
}

export function editAddress({ code, name, address }: Payer): Action {
  return action({
    label: t('editAddress'),
    permission: 'billing:approve',
    fields: () => ({
      line: field.text(t('street'), 255),
      city: field.text(t('city'), 100),
      state: field.optional(field.text(t('state'), 100)),
      postalCode: field.optional(field.text(t('postalCode'), 20)),
      country: field.optional(field.text(t('country'), 100)),
    }),
    initial: { ...address },
    run: (address, send) => send(api.PayerSave, { input: { code, name, address } }),
  });
}
