import { itemField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { joined } from '@/locale/format';
import { term } from '@/locale/terms';
import { t } from './phrases';

export const orderName = ({ medication, inventoryItem, category }: api.OrderFragment): string =>
  medication ?? inventoryItem?.name ?? term(category);

export function directions({ dosage, route, schedule }: api.OrderFragment): string {
  const hours = schedule?.everyHours;
  return joined([
    dosage,
    route && term(route),
    hours ? t('every', { hours }) : schedule?.times?.join(', '),
  ]);
}

export function writeOrder({ id: admissionId, status }: api.StayRowFragment): Action {
  return action({
    label: t('writeOrder'),
    permission: 'order:write',
    when: status === 'ACTIVE',
    tone: 'primary',
    fields: () => ({
      category: field.choice(t('category'), Object.values(api.MedicalOrderCategory)),
      inventoryItemId: field.hinted(field.optional(itemField()), t('itemHint')),
      medication: field.optional(field.text(t('medication'))),
      dosage: field.optional(field.text(t('dosage'), 100)),
      route: field.optional(field.choice(t('route'), Object.values(api.AdministrationRoute))),
      everyHours: field.optional(field.whole(t('everyHours'), 1, 168)),
      observations: field.optional(field.paragraph(t('notes'), 1000)),
    }),
    run: ({ everyHours, ...order }, send) =>
      send(api.OrderCreate, {
        input: { admissionId, ...order, schedule: everyHours ? { everyHours } : null },
      }),
  });
}

export function orderActions(order: api.OrderFragment): Action[] {
  const { id, status, inventoryItem } = order;
  const explanation = joined([orderName(order), directions(order)]);
  return [
    action({
      label: t('linkItem'),
      explanation,
      permission: 'order:write',
      when: !inventoryItem && status === 'ACTIVE',
      fields: () => ({ inventoryItemId: field.hinted(itemField(), t('itemHint')) }),
      run: (values, send) => send(api.OrderLinkItem, { id, ...values }),
    }),
    action({
      label: t('discontinue'),
      explanation,
      permission: 'order:write',
      when: status === 'ACTIVE',
      fields: () => ({ reason: field.optional(field.reason()) }),
      run: (values, send) => send(api.OrderDiscontinue, { id, ...values }),
    }),
  ];
}
