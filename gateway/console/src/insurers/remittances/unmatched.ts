// Money of a remittance that is on no patient's account, and what a person can do with it.
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { effectOf } from '@/invoices/effect';
import { joined, money } from '@/locale/format';
import type { Column } from '@/tables/column';
import { claimField } from '../claims/claim';
import { creditActions } from '../credit';
import { t } from './phrases';

type Unmatched = api.UnmatchedFragment;

const permission = 'remittance:post';

function actionsOn({ id, kind, payer, amount, remaining, isOpen, reference }: Unmatched): Action[] {
  const why = (): { reason: field.Field<string> } => ({ reason: field.reason() });
  const named = { unmatchedMoneyId: id };
  const isLeft = isOpen || Number(remaining) !== 0;
  return [
    action({
      label: t('match'),
      permission,
      when: kind === 'CLAIM' && isLeft && remaining === amount,
      explanation: t('matchEffect', { amount: money(amount), number: reference ?? '' }),
      fields: () => ({ payerClaimId: claimField(payer.code), ...why() }),
      preview: (values) => effectOf({ unmatchedMoneyMatch: { ...named, ...values } }),
      run: (values, send) => send(api.UnmatchedMatch, { input: { ...named, ...values } }),
    }),
    ...creditActions({ ...named, payer, available: remaining }),
    action({
      label: t('offset'),
      permission,
      when: Number(remaining) < 0,
      explanation: t('offsetEffect', { amount: money(remaining.slice(1)), name: payer.name }),
      fields: why,
      run: ({ reason }, send) => send(api.UnmatchedOffset, { id, reason }),
    }),
    action({
      label: t('dismiss'),
      permission,
      when: isOpen,
      explanation: t('dismissEffect', { amount: money(remaining), name: payer.name }),
      fields: why,
      run: ({ reason }, send) => send(api.UnmatchedDismiss, { id, reason }),
    }),
  ];
}

export const unmatchedColumns = (...more: Column<Unmatched>[]): Column<Unmatched>[] => [
  {
    label: t('description'),
    text: (it) => t(it.kind),
    note: (it) => joined([it.reference, it.reason, it.note]),
  },
  ...more,
  { label: t('amount'), money: (it) => it.amount },
  { label: t('left'), strong: true, money: (it) => it.remaining },
  { label: t('actions'), actions: actionsOn },
];
