import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { badInput } from '@/graph/refusal';
import { isPositive, money } from '@/locale/format';
import { type Invoice, isStanding } from './invoice';
import { t } from './phrases';

async function offers(kind: 'tariffs' | 'packages', words: string): Promise<field.Option[]> {
  const { nodes } = (await read(api.Offers, {}))[kind];
  return nodes
    .filter(({ name, active }) => active && name.toLowerCase().includes(words.toLowerCase()))
    .map((it) => ({ value: 'code' in it ? it.code : it.id, label: it.name }));
}

export function issue({
  id,
  status,
  awaitingApproval,
  total,
  currency,
}: api.InvoiceHeadFragment): Action {
  return action({
    label: t('issue'),
    permission: 'invoice:create',
    when: status === 'DRAFT' && !awaitingApproval,
    tone: 'primary',
    explanation: t('issueEffect', { total: money(total, currency) }),
    run: (_, send) => send(api.InvoiceFinalize, { id }),
  });
}

export function decisions(invoice: Invoice): Action[] {
  const { id, status, awaitingApproval } = invoice;
  const approval = { permission: 'billing:approve', when: awaitingApproval } as const;
  return [
    action({
      label: t('void'),
      permission: 'invoice:create',
      when: status === 'DRAFT',
      tone: 'danger',
      explanation: t('voidEffect'),
      fields: () => ({ reason: field.reason() }),
      run: ({ reason }, send) => send(api.InvoiceCancel, { id, reason }),
    }),
    action({
      ...approval,
      label: t('reject'),
      fields: () => ({ reason: field.reason() }),
      run: ({ reason }, send) => send(api.DiscountReject, { id, reason }),
    }),
    action({
      ...approval,
      label: t('approve'),
      tone: 'primary',
      run: (_, send) => send(api.DiscountApprove, { id }),
    }),
    issue(invoice),
  ];
}

export function pricingActions(
  invoice: Invoice,
  features?: api.PricingFeaturesQuery['billingSettings'],
): Action[] {
  const { id, status, kind, discountTerms, coverage } = invoice;
  const isDraft = status === 'DRAFT' && kind !== 'CREDIT_NOTE';
  const onDraft = { permission: 'invoice:create', when: isDraft } as const;
  return [
    action({
      label: t('addLine'),
      permission: 'charge:add',
      when: isDraft,
      fields: () => ({
        chargeCode: chargeCodeField(),
        quantity: field.quantity(),
        unitPrice: field.hinted(field.optional(field.price(t('unitPrice'))), t('priceHint')),
        reason: field.optional(field.reason()),
      }),
      initial: { quantity: 1 },
      run: (line, send) => send(api.InvoiceLineAdd, { input: { invoiceId: id, ...line } }),
    }),
    action({
      ...onDraft,
      label: t('applyDiscount'),
      explanation: t('discountEffect'),
      fields: () => ({
        percent: field.optional(field.percentage(t('percent'))),
        amount: field.optional(field.amount(t('amount'))),
        reason: field.reason(),
      }),
      initial: { ...discountTerms },
      run(terms, send) {
        if ((terms.percent === null) === (terms.amount === null))
          throw badInput(t('percentOrAmount'), 'percent');
        return send(api.DiscountApply, { input: { invoiceId: id, ...terms } });
      },
    }),
    action({
      ...onDraft,
      label: t('removeDiscount'),
      when: isDraft && discountTerms !== null,
      run: (_, send) => send(api.DiscountRemove, { id }),
    }),
    action({
      ...onDraft,
      label: t('applyTariff'),
      when: isDraft && features?.tariffsEnabled === true,
      pending: t('repricing'),
      fields: () => ({
        tariffId: field.hinted(
          field.optional(field.lookup(t('tariff'), (words) => offers('tariffs', words))),
          t('tariffHint'),
        ),
      }),
      run: ({ tariffId }, send) => send(api.TariffApply, { id, tariffId }),
    }),
    action({
      ...onDraft,
      label: t('applyPackage'),
      when: isDraft && features?.packagesEnabled === true,
      pending: t('repricing'),
      fields: () => ({
        packageCode: field.lookup(t('package'), (words) => offers('packages', words)),
      }),
      run: ({ packageCode }, send) => send(api.PackageApply, { id, packageCode }),
    }),
    action({
      label: t('setCoverage'),
      permission: 'invoice:create',
      when: isDraft || (isStanding(invoice) && isPositive(invoice.balance)),
      fields: () => ({
        insurer: field.text(t('insurer')),
        authorisation: field.optional(field.text(t('authorisation'), 100)),
        amount: field.price(t('amount')),
      }),
      initial: { ...coverage },
      run: (terms, send) => send(api.CoverageSet, { input: { invoiceId: id, ...terms } }),
    }),
  ];
}

export function removeLine({ status }: Invoice, { charge }: Invoice['lines'][number]): Action {
  return action({
    label: t('remove'),
    permission: 'charge:add',
    when: status === 'DRAFT',
    explanation: charge.description,
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) => send(api.ChargeRemove, { input: { chargeId: charge.id, reason } }),
  });
}
