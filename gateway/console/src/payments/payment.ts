import { type Action, action, downloadAction } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { effectOf } from '@/invoices/effect';
import { isPositive, joined, money } from '@/locale/format';
import type { Column } from '@/tables/column';
import { t } from './phrases';

export function paymentActions({
  id,
  number,
  status,
  amount,
  currency,
  pdfPath,
  unallocated,
}: api.PaymentFragment): Action[] {
  const ifPending = { permission: 'payment:record', when: status === 'PENDING' } as const;
  return [
    action({
      ...ifPending,
      label: t('clear'),
      explanation: joined([number, money(amount, currency), t('clearEffect')]),
      run: (_, send) => send(api.PaymentClear, { id }),
    }),
    action({
      ...ifPending,
      label: t('fail'),
      explanation: joined([number, money(amount, currency), t('failEffect')]),
      fields: () => ({ reason: field.reason() }),
      preview: () => effectOf({ paymentFail: { paymentId: id } }, currency),
      run: ({ reason }, send) => send(api.PaymentFail, { id, reason }),
    }),
    action({
      label: t('refund'),
      permission: 'payment:refund',
      when: status === 'CLEARED',
      explanation: joined([number, t('refundEffect')]),
      fields: () => ({ amount: field.amount(t('amount')), reason: field.reason() }),
      initial: { amount: isPositive(unallocated) ? unallocated : null },
      preview: (refund) => effectOf({ paymentRefund: { paymentId: id, ...refund } }, currency),
      run: (refund, send) => send(api.PaymentRefund, { input: { paymentId: id, ...refund } }),
    }),
    downloadAction(t('receipt'), pdfPath, `${number}.pdf`),
  ];
}

export function paymentColumns<Row extends api.PaymentFragment>(
  ...more: Column<Row>[]
): Column<Row>[] {
  const currency = (it: Row): string => it.currency;
  return [
    { label: t('number'), text: (it) => it.number, to: (it) => `/payments/${it.id}` },
    ...more,
    { label: t('received'), time: (it) => it.receivedAt, note: (it) => it.receivedByName },
    {
      label: t('method'),
      term: (it) => it.method,
      note: (it) => joined([it.cardLast4 && `•••• ${it.cardLast4}`, it.transactionId]),
    },
    { label: t('status'), badges: (it) => [it.status] },
    {
      label: t('amount'),
      currency,
      strong: true,
      money: (it) => it.amount,
      note: (it) =>
        isPositive(it.refunded) && `${t('refunded')} ${money(it.refunded, it.currency)}`,
    },
    { label: t('deposit'), currency, money: (it) => isPositive(it.unallocated) && it.unallocated },
    { label: t('actions'), actions: paymentActions },
  ];
}
