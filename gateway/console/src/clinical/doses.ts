import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { joined, patientName, time } from '@/locale/format';
import { directions, orderName } from './orders';
import { t } from './phrases';

type Stay = Pick<api.StayRowFragment, 'id' | 'status' | 'patient'>;

const doseFields = (): field.For<
  api.MedicationAdministrationInput,
  'status' | 'quantity' | 'notes'
> => ({
  status: field.choice(t('status'), ['GIVEN', 'MISSED', 'REFUSED', 'HELD']),
  quantity: field.whole(t('quantity'), 1),
  notes: field.optional(field.paragraph(t('notes'), 1000)),
});

export function doseActions(order: api.OrderFragment, stay: Stay): Action[] {
  if (order.category !== 'MEDICAMENTOS' || !order.inventoryItem) return [];
  const isInEffect = order.status === 'ACTIVE' && stay.status === 'ACTIVE';
  const ids = { admissionId: stay.id, medicalOrderId: order.id };
  const shared = {
    // The dialog covers the page, so it says itself whose dose of what this is.
    explanation: `${joined([patientName(stay.patient), orderName(order), directions(order)])}. ${t('givenEffect')}`,
    initial: { quantity: 1 },
    outcome: () => ({ message: t('recorded') }),
  };
  return [
    action({
      ...shared,
      label: t('administer'),
      permission: 'medication:administer',
      when: isInEffect,
      tone: 'primary',
      fields: () => ({ ...doseFields(), administeredAt: field.momentOrNow() }),
      run: (dose, send) => send(api.Administer, { input: { ...ids, ...dose } }),
    }),
    action({
      ...shared,
      label: t('chartLate'),
      permission: 'medication:correct',
      when: !isInEffect && stay.status !== 'CANCELLED',
      fields: () => ({
        ...doseFields(),
        administeredAt: field.moment(t('time')),
        reason: field.reason(),
      }),
      run: (dose, send) => send(api.AdministerLate, { input: { ...ids, ...dose } }),
    }),
  ];
}

export function strike({ id, administeredAt }: { id: string; administeredAt: string }): Action {
  return action({
    label: t('strike'),
    permission: 'medication:correct',
    explanation: joined([time(administeredAt), t('strikeEffect')]),
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) => send(api.DoseStrike, { id, reason }),
  });
}
