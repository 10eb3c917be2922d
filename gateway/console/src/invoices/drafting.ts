import { chargeCodeField } from '@/catalogue/lookups';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { badInput } from '@/graph/refusal';
import { isPositive, money } from '@/locale/format';
import { packageField, tariffField } from '@/tariffs/lookups';
import { effectOf } from './effect';
import type { Invoice } from './invoice';
import { t } from './phrases';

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

export function voidDraft({ id, status, currency }: Invoice): Action {
  return action({
    label: t('void'),
    permission: 'invoice:create',
    when: status === 'DRAFT',
    tone: 'danger',
    explanation: t('voidEffect'),
    fields: () => ({ reason: field.reason() }),
    preview: () => effectOf({ invoiceCancel: { invoiceId: id } }, currency),
    run: ({ reason }, send) => send(api.InvoiceCancel, { id, reason }),
  });
}

export function openWalkIn(): Action {
  return action({
    label: t('openWalkIn'),
    permission: 'invoice:create',
    explanation: t('walkInEffect'),
    fields: () => ({ patientId: field.patient() }),
    run: (input, send) => send(api.WalkInOpen, { input }),
    outcome: ({ invoiceCreate }) => ({ goTo: `/invoices/${invoiceCreate.id}` }),
  });
}

export function pricingActions(
  invoice: Invoice,
  features?: api.PricingFeaturesQuery['billingSettings'],
): Action[] {
  const { id, status, kind, discountTerms, notes } = invoice;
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
        tariffId: field.hinted(field.optional(tariffField()), t('tariffHint')),
      }),
      run: ({ tariffId }, send) => send(api.TariffApply, { id, tariffId }),
    }),
    action({
      ...onDraft,
      label: t('applyPackage'),
      when: isDraft && features?.packagesEnabled === true,
      pending: t('repricing'),
      fields: () => ({
        packageCode: packageField(),
      }),
      run: ({ packageCode }, send) => send(api.PackageApply, { id, packageCode }),
    }),
    action({
      ...onDraft,
      label: t('setNotes'),
      explanation: t('notesEffect'),
      fields: () => ({ notes: field.optional(field.paragraph(t('notes'), 2000)) }),
      initial: { notes },
      run: ({ notes }, send) => send(api.InvoiceNotesSet, { id, notes }),
    }),
  ];
}

export function setCoverage(invoice: Invoice): Action {
  const { id, status, balance, coverage } = invoice;
  return action({
    label: t('setCoverage'),
    permission: 'invoice:create',
    when: status === 'DRAFT' || isPositive(balance),
    fields: () => ({
      insurer: field.text(t('insurer')),
      authorisation: field.optional(field.text(t('authorisation'), 100)),
      amount: field.price(t('amount')),
    }),
    initial: { ...coverage },
    run: (terms, send) => send(api.CoverageSet, { input: { invoiceId: id, ...terms } }),
  });
}

export function removePackage(
  { id: invoiceId, status, currency }: Invoice,
  { code: packageCode, name }: Invoice['packages'][number],
): Action {
  return action({
    label: t('removePackage'),
    permission: 'invoice:create',
    when: status === 'DRAFT',
    explanation: t('removePackageEffect', { name }),
    preview: () => effectOf({ invoicePackageRemove: { invoiceId, packageCode } }, currency),
    run: (_, send) => send(api.PackageRemove, { invoiceId, packageCode }),
  });
}

export function removeLine(
  { status, currency }: Invoice,
  { charge, total }: Invoice['lines'][number],
): Action {
  return action({
    label: t('remove'),
    permission: 'charge:add',
    when: status === 'DRAFT',
    facts: [{ label: charge.description, value: money(total, currency) }],
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) => send(api.ChargeRemove, { input: { chargeId: charge.id, reason } }),
  });
}
