// Taking back what was billed, given away or given up. Each is confirmed with its figures.
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { isPositive } from '@/locale/format';
import { effectOf } from './effect';
import { type Invoice, isStanding } from './invoice';
import { t } from './phrases';

interface NamedCharge {
  id: string;
  description: string;
}

const why = (): { reason: field.Field<string> } => ({ reason: field.reason() });

export function rebill(invoice: Invoice): Action {
  const { id, currency } = invoice;
  return action({
    label: t('rebill'),
    permission: 'billing:adjust',
    when: isStanding(invoice),
    explanation: t('rebillEffect'),
    fields: why,
    preview: () => effectOf({ invoiceRebill: { invoiceId: id } }, currency),
    run: ({ reason }, send) => send(api.InvoiceRebill, { id, reason }),
    outcome: ({ invoiceRebill }) => ({ goTo: `/invoices/${invoiceRebill.id}` }),
  });
}

export function liftWaivers({ id, currency, credited }: Invoice): Action {
  return action({
    label: t('liftWaivers'),
    permission: 'billing:adjust',
    when: isPositive(credited),
    explanation: t('liftWaiversEffect'),
    fields: why,
    preview: () => effectOf({ invoiceWaiversLift: { invoiceId: id } }, currency),
    run: ({ reason }, send) => send(api.InvoiceWaiversLift, { id, reason }),
    outcome: ({ invoiceWaiversLift }) => ({ goTo: `/invoices/${invoiceWaiversLift.id}` }),
  });
}

export function liftWaiver({ id: chargeId, description }: NamedCharge): Action {
  return action({
    label: t('liftWaiver'),
    permission: 'billing:adjust',
    explanation: description,
    fields: why,
    preview: () => effectOf({ waiverLift: { chargeId } }),
    run: ({ reason }, send) => send(api.WaiverLift, { chargeId, reason }),
  });
}

export function withdrawAdjustment({ id: chargeId, description }: NamedCharge): Action {
  return action({
    label: t('withdraw'),
    permission: 'billing:adjust',
    explanation: t('withdrawEffect', { description }),
    fields: why,
    preview: () => effectOf({ adjustmentWithdraw: { chargeId } }),
    run: ({ reason }, send) => send(api.AdjustmentWithdraw, { chargeId, reason }),
  });
}
