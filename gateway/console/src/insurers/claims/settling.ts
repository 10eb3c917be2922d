// What can be done when a payer has denied a claim, or paid too little.
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { passOn, writeOff } from '@/invoices/shares';
import { isPositive, joined, money } from '@/locale/format';
import { t } from './phrases';

type Owed = api.ClaimHeadFragment & api.ClaimDebtFragment;

/** Passing on covers all of a claim's invoices, and a write-off one of them. */
export function settlingActions({ invoices, payer, due, status }: Owed): Action[] {
  const [first] = invoices;
  const open = invoices.flatMap((invoice) =>
    invoice.shares
      .filter((share) => share.payer?.code === payer.code && isPositive(share.due))
      .map((share) => writeOff(invoice, share))
      .map((it) =>
        invoices.length > 1 ? { ...it, label: joined([it.label, invoice.number], ' ') } : it,
      ),
  );
  return [
    ...(first && (isPositive(due) || status === 'DENIED') ? [passOn(first, payer)] : []),
    ...open,
  ];
}

export function acceptUnderpayment({ id, payer, due, currency }: Owed, shortfall: string): Action {
  return action({
    label: t('accept'),
    permission: 'remittance:post',
    explanation: joined(
      [
        t('acceptEffect', { name: payer.name, amount: money(shortfall, currency) }),
        isPositive(due) && t('staysDue', { amount: money(due, currency) }),
      ],
      ' ',
    ),
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) => send(api.UnderpaymentAccept, { id, reason }),
  });
}
