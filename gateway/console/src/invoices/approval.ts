// A manager's answer to what the desk has entered.
import { type Action, action, type Preview } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { isPositive, joined, money, percent } from '@/locale/format';
import { changesBetween } from './effect';
import { t } from './phrases';

type Waiting = api.AwaitingApprovalFragment;

export function discountOf({ discountTerms: terms, currency }: Waiting): string | null {
  return (
    terms &&
    joined([
      terms.percent ? percent(terms.percent) : money(terms.amount ?? 0, currency),
      terms.reason,
    ])
  );
}

/** Each thing that an approval would agree to, with who asked for it. */
export function requestsOn(invoice: Waiting): string[] {
  const { discountTerms, requestedTerms, pendingApproval, currency } = invoice;
  const lowered = pendingApproval?.loweredPrices ?? '0';
  const asked = (what: string, name: string): string => t('askedBy', { what, name });
  const terms = (requestedTerms ?? []).map(({ kind, tariff, coverage, requestedByName }) => {
    const what =
      kind === 'TARIFF'
        ? t(tariff ? 'asksTariff' : 'asksNoTariff', { name: tariff?.name ?? '' })
        : t(isPositive(coverage?.amount ?? '0') ? 'asksCover' : 'asksNoCover', {
            name: coverage?.insurer ?? '',
            amount: money(coverage?.amount ?? 0, currency),
          });
    return asked(what, requestedByName);
  });
  return [
    discountTerms &&
      asked(t('asksDiscount', { terms: discountOf(invoice) ?? '' }), discountTerms.requestedByName),
    isPositive(lowered) && t('asksPrices', { amount: money(lowered, currency) }),
    ...terms,
  ].filter((it) => typeof it === 'string');
}

/** It is read again, since the desk may have changed it while the screen was open. */
async function previewOf(
  id: string,
  isApproval: boolean,
): Promise<Preview & { expected?: api.ApprovedAmounts }> {
  const { invoice } = await read(api.InvoiceApproval, { id });
  if (!invoice?.pendingApproval) return { summary: t('alreadyAnswered'), isBlocked: true };
  const { currency } = invoice;
  const { takenOff, ifApproved, ifRejected } = invoice.pendingApproval;
  return {
    expected: { total: ifApproved.total, patientDue: ifApproved.patientDue },
    summary: requestsOn(invoice).join('; '),
    facts: isApproval
      ? [
          { label: t('takesOff'), value: money(takenOff, currency), strong: true },
          ...changesBetween(ifRejected, ifApproved, currency),
        ]
      : [{ label: t('wholeBill'), value: money(ifRejected.total, currency), strong: true }],
  };
}

export function approvalActions({ id, awaitingApproval }: api.InvoiceHeadFragment): Action[] {
  const approval = { permission: 'billing:approve', when: awaitingApproval } as const;
  return [
    action({
      ...approval,
      label: t('reject'),
      explanation: t('rejectEffect'),
      fields: () => ({ reason: field.reason() }),
      preview: () => previewOf(id, false),
      run: ({ reason }, send) => send(api.DiscountReject, { id, reason }),
    }),
    action({
      ...approval,
      label: t('approve'),
      tone: 'primary',
      preview: () => previewOf(id, true),
      run: (_, send, shown) => send(api.DiscountApprove, { id, expected: shown?.expected }),
    }),
  ];
}
