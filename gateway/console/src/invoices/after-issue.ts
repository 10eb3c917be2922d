import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { isPositive } from '@/locale/format';
import { effectOf } from './effect';
import { type Invoice, isDisputed, isStanding } from './invoice';
import { t } from './phrases';

const why = (): { reason: field.Field<string> } => ({ reason: field.reason() });

const toCreditNote = ({ creditNoteIssue }: api.CreditNoteIssueMutation): { goTo: string } => ({
  goTo: `/invoices/${creditNoteIssue.id}`,
});

export function collectingActions(invoice: Invoice): Action[] {
  const { id, dispute } = invoice;
  const isOwed = isStanding(invoice) && isPositive(invoice.balance);
  return [
    action({
      label: t('dispute'),
      permission: 'invoice:create',
      when: isOwed && !isDisputed(invoice),
      fields: why,
      run: ({ reason }, send) => send(api.InvoiceDispute, { id, reason }),
    }),
    action({
      label: t('escalate'),
      permission: 'billing:approve',
      when: dispute?.status === 'OPEN',
      fields: why,
      run: ({ reason }, send) => send(api.DisputeEscalate, { id, reason }),
    }),
    action({
      label: t('resolve'),
      permission: 'billing:approve',
      when: isDisputed(invoice),
      fields: why,
      run: ({ reason }, send) => send(api.DisputeResolve, { id, reason }),
    }),
    action({
      label: t('plan'),
      permission: 'billing:approve',
      when: isOwed,
      fields: () => ({
        instalments: field.whole(t('instalments'), 1, 60),
        firstDueOn: field.date(t('firstDueOn')),
      }),
      run: (plan, send) => send(api.PaymentPlanCreate, { input: { invoiceId: id, ...plan } }),
    }),
  ];
}

export function creditActions(invoice: Invoice): Action[] {
  const { id, currency } = invoice;
  return [
    action({
      label: t('creditNote'),
      permission: 'billing:adjust',
      when: isStanding(invoice),
      explanation: t('creditEffect'),
      fields: () => ({
        amount: field.hinted(field.optional(field.amount(t('amount'))), t('creditHint')),
        ...why(),
      }),
      preview: (credit) => effectOf({ creditNoteIssue: { invoiceId: id, ...credit } }, currency),
      run: (credit, send) => send(api.CreditNoteIssue, { input: { invoiceId: id, ...credit } }),
      outcome: toCreditNote,
    }),
    action({
      label: t('refund'),
      permission: 'payment:refund',
      when: isStanding(invoice) && invoice.status === 'PAID',
      tone: 'danger',
      explanation: t('refundEffect'),
      fields: why,
      preview: () => effectOf({ invoiceRefund: { invoiceId: id } }, currency),
      run: ({ reason }, send) => send(api.InvoiceRefund, { id, reason }),
    }),
  ];
}

export function creditLine(invoice: Invoice, { charge, total }: Invoice['lines'][number]): Action {
  const inputOf = (quantity: string | null, reason: string): api.CreditNoteInput => ({
    invoiceId: invoice.id,
    reason,
    lines: [{ chargeId: charge.id, quantity }],
  });
  return action({
    label: t('credit'),
    permission: 'billing:adjust',
    when: isStanding(invoice) && isPositive(total),
    explanation: charge.description,
    fields: () => ({
      quantity: field.hinted(field.optional(field.quantity()), t('creditLineHint')),
      ...why(),
    }),
    preview: ({ quantity, reason }) =>
      effectOf({ creditNoteIssue: inputOf(quantity, reason) }, invoice.currency),
    run: ({ quantity, reason }, send) =>
      send(api.CreditNoteIssue, { input: inputOf(quantity, reason) }),
    outcome: toCreditNote,
  });
}
