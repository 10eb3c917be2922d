// Using what a payer has paid beyond its shares, or for no claim of ours.
import { type Action, action, type Fact } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { effectOf } from '@/invoices/effect';
import { isPositive, joined, money, patientName } from '@/locale/format';
import { t } from './phrases';

export interface Credit {
  payer: api.PayerNameFragment;
  available: string;
  /** To take from this alone. */
  unmatchedMoneyId?: string;
}

const OLDEST_SHARES = 200;

async function openShares(
  code: string,
): Promise<api.PayerSharesQuery['payerStatement']['invoices']['nodes']> {
  const asked = { code, onlyDue: true, first: OLDEST_SHARES };
  return (await read(api.PayerShares, asked)).payerStatement.invoices.nodes;
}

/** A search looks through all invoices, since a payer may owe more than one page holds. */
async function owedInvoices(code: string, words: string): Promise<field.Option[]> {
  const found = words
    ? (await read(api.InvoicesWithClaims, { search: words })).invoices.nodes.flatMap((invoice) =>
        invoice.shares
          .filter(({ payer, due }) => payer?.code === code && isPositive(due) && invoice.number)
          .map(({ due }) => ({ invoice, due })),
      )
    : await openShares(code);
  return found.map(({ invoice, due }) => ({
    value: invoice.id,
    label: joined([invoice.number, patientName(invoice.patient), money(due)]),
  }));
}

export function creditActions({ payer, available, unmatchedMoneyId }: Credit): Action[] {
  const named = { payerCode: payer.code, unmatchedMoneyId };
  const when = isPositive(available);
  const held: Fact = { label: t('creditOf', { name: payer.name }), value: money(available) };
  return [
    action({
      label: t('applyCredit'),
      permission: 'remittance:post',
      when,
      explanation: t('applyEffect'),
      fields: () => ({
        invoiceId: field.lookup(t('invoice'), (words) => owedInvoices(payer.code, words)),
        amount: field.hinted(field.optional(field.amount(t('amount'))), t('applyHint')),
        reason: field.reason(),
      }),
      preview: (values) => effectOf({ payerCreditApply: { ...named, ...values } }),
      run: (values, send) => send(api.PayerCreditApply, { input: { ...named, ...values } }),
    }),
    action({
      label: t('refundCredit'),
      permission: 'payment:refund',
      when,
      tone: 'danger',
      explanation: t('refundEffect'),
      fields: () => ({ amount: field.amount(t('amount')), reason: field.reason() }),
      initial: { amount: available },
      preview: ({ amount }) =>
        Promise.resolve({
          facts: [held, { label: t('paidBack'), value: money(amount), strong: true }],
        }),
      run: (values, send) => send(api.PayerRefund, { input: { ...named, ...values } }),
    }),
  ];
}
