import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { isStanding } from '@/invoices/invoice';
import { isPositive, joined, money } from '@/locale/format';
import { t } from './phrases';

const LATEST_PAYMENTS = 100;

async function depositsOf(patientId: string, words: string): Promise<field.Option[]> {
  const { patient } = await read(api.PatientPayments, { id: patientId, first: LATEST_PAYMENTS });
  return (patient?.payments?.nodes ?? [])
    .filter(
      ({ number, unallocated }) => isPositive(unallocated) && number.includes(words.toUpperCase()),
    )
    .map(({ id, number, unallocated, currency }) => ({
      value: id,
      label: joined([number, money(unallocated, currency)]),
    }));
}

/** An invoice takes deposits when it is issued. This is for one that came later, or for another stay. */
export function spendDeposit(
  invoice: api.InvoiceHeadFragment,
  patientId: string,
  held: string,
): Action {
  const { id: invoiceId, number, balance, currency } = invoice;
  return action({
    label: t('useDeposit'),
    permission: 'payment:record',
    when: isStanding(invoice) && isPositive(balance) && isPositive(held),
    explanation: joined([number, `${t('balance')} ${money(balance, currency)}`]),
    fields: () => ({
      paymentId: field.lookup(t('deposit'), (words) => depositsOf(patientId, words)),
      amount: field.hinted(field.optional(field.amount(t('amount'))), t('useHint')),
    }),
    run: (share, send) => send(api.PaymentAllocate, { input: { invoiceId, ...share } }),
  });
}
