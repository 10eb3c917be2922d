import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { t } from './phrases';

export function transfer({ id, status }: api.StayRowFragment): Action {
  return action({
    label: t('transfer'),
    permission: 'stay:transfer',
    when: status === 'ACTIVE',
    fields: () => ({ location: field.bed(), at: field.momentOrNow() }),
    run: (movement, send) => send(api.AdmissionTransfer, { id, ...movement }),
  });
}
