import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { isPositive, joined, money } from '@/locale/format';
import { useViewer } from '@/sign-in/viewer';
import { t } from './phrases';
import { settle } from './settling';

type Visit = api.StayRowFragment & {
  billing?: api.ClearanceFragment | null;
  runningBill?: { total: string; toCollect: string } | null;
};

function isLeaving({ status, type, readyForDischarge, billing }: Visit): boolean {
  if (billing?.checkout.clearedAt) return false;
  return (
    status === 'DISCHARGED' || (status === 'ACTIVE' && (readyForDischarge || type === 'AMBULATORY'))
  );
}

export function deskActions(visit: Visit): Action[] {
  const { id } = visit;
  return [
    ...(visit.billing?.checkout.clearedAt && !isPositive(visit.runningBill?.toCollect ?? '0')
      ? []
      : [settle(visit)]),
    action({
      label: t('complete'),
      permission: 'visit:complete',
      explanation: t('completeEffect'),
      when: visit.type === 'AMBULATORY' && visit.status === 'ACTIVE' && isLeaving(visit),
      run: (_, send) => send(api.VisitComplete, { id }),
    }),
    action({
      label: t('checkOut'),
      permission: 'stay:checkout',
      when: isLeaving(visit),
      async preview(_, read) {
        const { admission } = await read(api.CheckoutStanding, { id });
        const { due = '0', unissued = '0' } = admission?.billing?.checkout ?? {};
        const warnings = [
          isPositive(unissued) && t('unissued', { amount: money(unissued) }),
          isPositive(due) && t('stillOwed', { amount: money(due) }),
        ];
        const confirm = warnings.some(Boolean) ? t('checkOutAnyway') : undefined;
        return { summary: t('checkOutEffect'), warnings, confirm };
      },
      run: (_, send) => send(api.Checkout, { id }),
    }),
  ];
}

export function checkoutActions(visit: Visit): Action[] {
  const { id, billing, runningBill } = visit;
  const name = billing?.checkout.overrideRequestedByName;
  const owes = isLeaving(visit) && isPositive(runningBill?.toCollect ?? '0');
  return [
    ...deskActions(visit),
    action({
      label: t('askOverride'),
      permission: 'stay:discharge',
      when: owes && !name && !useViewer().may('billing:approve'),
      fields: () => ({ reason: field.reason() }),
      run: ({ reason }, send) => send(api.CheckoutOverrideRequest, { id, reason }),
    }),
    action({
      label: t('override'),
      permission: 'billing:approve',
      when: owes,
      explanation: joined([name && t('askedBy', { name }), t('overrideEffect')], ' '),
      fields: () => ({ reason: field.reason() }),
      initial: { reason: billing?.checkout.overrideReason },
      run: ({ reason }, send) => send(api.CheckoutOverride, { id, reason }),
    }),
  ];
}
