import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { transfer } from '@/wards/transfer';
import { billEffect } from './bill-effect';
import { t } from './phrases';
import type { Stay } from './tabs';

export const isOnLeave = ({ status, leaves }: Stay): boolean =>
  status === 'ACTIVE' && leaves.at(-1)?.until === null;

function leaveOrReturn(stay: Stay): Action {
  const { id, status, location } = stay;
  const isAway = isOnLeave(stay);
  return action({
    label: t(isAway ? 'return' : 'leave'),
    explanation: t(isAway ? 'returnEffect' : 'leaveEffect'),
    permission: 'stay:transfer',
    when: status === 'ACTIVE' && (isAway || location !== null),
    fields: () => ({ at: field.momentOrNow() }),
    // Only one that is entered afterwards changes what has been billed.
    preview: async ({ at }) =>
      at ? billEffect(id, { kind: isAway ? 'RETURN' : 'LEAVE', at }) : null,
    run: async ({ at }, send) =>
      isAway ? send(api.AdmissionReturn, { id, at }) : send(api.AdmissionLeave, { id, at }),
  });
}

export function movementActions(stay: Stay): Action[] {
  const { id, status, readyForDischarge } = stay;
  const isActive = status === 'ACTIVE';
  return [
    transfer(stay),
    leaveOrReturn(stay),
    action({
      label: t(readyForDischarge ? 'markNotReady' : 'markReady'),
      permission: 'stay:discharge',
      when: isActive,
      run: (_, send) => send(api.AdmissionMarkReady, { id, ready: !readyForDischarge }),
    }),
    action({
      label: t('discharge'),
      permission: 'stay:discharge',
      when: isActive,
      explanation: t('dischargeEffect'),
      fields: () => ({ at: field.momentOrNow() }),
      run: ({ at }, send) => send(api.AdmissionDischarge, { id, at }),
    }),
    action({
      label: t('reopen'),
      permission: 'stay:discharge',
      when: status === 'DISCHARGED',
      explanation: t('reopenEffect'),
      fields: () => ({ reason: field.reason() }),
      preview: () => billEffect(id, { kind: 'CANCEL_DISCHARGE' }),
      run: ({ reason }, send) => send(api.AdmissionCancelDischarge, { id, reason }),
    }),
  ];
}
