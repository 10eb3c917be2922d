// What moves a stay's bill on.
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { effectOf } from '@/invoices/effect';
import { money } from '@/locale/format';
import { t } from './phrases';

export const confirmOpen = (id: string): Action =>
  action({
    label: t('confirmOpen'),
    permission: 'billing:replay',
    explanation: t('confirmEffect'),
    run: (_, send) => send(api.StayConfirm, { id }),
  });

export const postMissed = (id: string): Action =>
  action({
    label: t('postMissed'),
    permission: 'billing:replay',
    explanation: t('postEffect'),
    run: (_, send) => send(api.StayReplay, { id }),
  });

export const generateInvoice = (id: string, total: string): Action =>
  action({
    label: t('generate'),
    permission: 'invoice:create',
    explanation: t('generateEffect', { total: money(total) }),
    run: (_, send) => send(api.InvoiceGenerate, { id }),
    outcome: ({ invoiceGenerate }) => ({ goTo: `/invoices/${invoiceGenerate.id}` }),
  });

export const issueInterim = (id: string): Action =>
  action({
    label: t('interim'),
    permission: 'invoice:create',
    explanation: t('interimEffect'),
    preview: () => effectOf({ invoiceInterimIssue: { admissionId: id } }),
    run: (_, send) => send(api.InterimIssue, { id }),
    outcome: ({ invoiceInterimIssue }) => ({ goTo: `/invoices/${invoiceInterimIssue.id}` }),
  });
