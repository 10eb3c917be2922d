import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { transfer } from '@/wards/transfer';
import { t } from './phrases';
import type { Stay } from './tabs';

export function movementActions(stay: Stay): Action[] {
  const { id, status, readyForDischarge } = stay;
  const isActive = status === 'ACTIVE';
  return [
    transfer(stay),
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
      run: ({ reason }, send) => send(api.AdmissionCancelDischarge, { id, reason }),
    }),
  ];
}
