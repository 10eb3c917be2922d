import { type Action, action, type Values } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { joined, money, percent } from '@/locale/format';
import { term } from '@/locale/terms';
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

const payerFields = () => ({
  name: field.text(t('name'), 255),
  electronicId: field.hinted(
    field.optional(field.text(t('electronicId'), 80)),
    t('electronicHint'),
  ),
  filingDays: field.optional(field.whole(t('filingDays'), 1, 3650)),
  copay: field.optional(field.price(t('copay'))),
  deductible: field.optional(field.price(t('deductible'))),
  coinsurancePercent: field.optional(field.percentage(t('coinsurance'))),
  limit: field.optional(field.price(t('limit'))),
  roomLimitPerDay: field.optional(field.price(t('roomLimit'))),
});

function inputOf(
  { name, electronicId, filingDays, ...terms }: Values<ReturnType<typeof payerFields>>,
  before?: Payer,
): Omit<api.PayerInput, 'code'> {
  return { name, electronicId, filingDays, terms: { ...before?.terms, ...terms } };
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
    async run({ code, ...values }, send) {
      const { payer } = await read(api.PayerByCode, { code });
      if (payer) throw badInput(t('codeTaken', { name: payer.name }), 'code');
      return send(api.PayerSave, { input: { code, ...inputOf(values) } });
    },
  });
}

export function editPayer(payer: Payer): Action {
  const { code, name, electronicId, filingDays, terms } = payer;
  return action({
    label: t('edit'),
    title: name,
    permission: 'billing:approve',
    explanation: t('editEffect'),
    fields: payerFields,
    initial: { name, electronicId, filingDays, ...terms },
    run: (values, send) => send(api.PayerSave, { input: { code, ...inputOf(values, payer) } }),
  });
}
