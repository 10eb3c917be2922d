import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { isStanding } from '@/invoices/invoice';
import { isPositive, joined, money } from '@/locale/format';
import { t } from './phrases';

type Target = Pick<api.PaymentInput, 'patientId' | 'invoiceId' | 'admissionId'>;

export const tenderDetails = (): field.For<api.TenderInput, 'cardLast4' | 'transactionId'> => ({
  cardLast4: field.optional(field.matching(t('cardLast4'), /^\d{4}$/, t('fourDigits'))),
  transactionId: field.optional(field.text(t('transactionId'), 100)),
});

function takeMoney(
  about: Pick<Action, 'label' | 'when' | 'tone' | 'explanation'>,
  target: Target,
  amount?: string,
): Action {
  return action({
    ...about,
    permission: 'payment:record',
    advice: t('advice'),
    fields: () => ({
      method: field.choice(t('method'), Object.values(api.PaymentMethod)),
      amount: field.amount(t('amount')),
      ...tenderDetails(),
    }),
    initial: { amount },
    run: (payment, send) => send(api.PaymentRecord, { input: { ...target, ...payment } }),
    outcome: ({ paymentRecord }) => ({ message: t('recorded', { number: paymentRecord.number }) }),
  });
}

export function payInvoice(invoice: api.InvoiceHeadFragment, patientId: string): Action {
  const { id, number, balance, patientDue, currency } = invoice;
  return takeMoney(
    {
      label: t('record'),
      when: isStanding(invoice) && isPositive(balance),
      tone: 'primary',
      explanation: joined(
        [
          t('owed', { number: number ?? '', balance: money(balance, currency) }),
          patientDue !== balance && t('patientShare', { due: money(patientDue, currency) }),
        ],
        ' ',
      ),
    },
    { patientId, invoiceId: id },
    isPositive(patientDue) ? patientDue : balance,
  );
}

export function takeDeposit({ id, status, patient }: api.StayRowFragment): Action {
  return takeMoney(
    { label: t('takeDeposit'), when: status === 'ACTIVE' },
    { patientId: patient.id, admissionId: id },
  );
}
