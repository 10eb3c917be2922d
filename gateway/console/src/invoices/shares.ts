// Settling a party's share by other means than its money.
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { isPositive, money } from '@/locale/format';
import type { Permission } from '@/sign-in/permissions';
import { effectOf } from './effect';
import { t } from './phrases';

interface Owed {
  id: string;
  number: string | null;
  currency: string;
}

type Share = Pick<api.ShareFragment, 'payer' | 'due' | 'writtenOff'>;

const amountAndReason = (): field.For<api.WriteOffInput, 'amount' | 'reason'> => ({
  amount: field.hinted(field.optional(field.amount(t('amount'))), t('allHint')),
  reason: field.reason(),
});

export const partyName = ({ payer }: Pick<Share, 'payer'>): string => payer?.name ?? t('patient');

const mayWriteOff = ({ payer }: Share): Permission =>
  payer ? 'payer-share:settle' : 'invoice:write-off';

const inWords = (
  { number, currency }: Owed,
  share: Share,
  amount: string,
): Record<string, string> => ({
  party: partyName(share),
  number: number ?? '',
  amount: money(amount, currency),
});

export function writeOff(invoice: Owed, share: Share): Action {
  const named = { invoiceId: invoice.id, payerCode: share.payer?.code };
  return action({
    label: t('writeOff'),
    permission: mayWriteOff(share),
    when: isPositive(share.due),
    tone: 'danger',
    explanation: t('writeOffEffect', inWords(invoice, share, share.due)),
    fields: amountAndReason,
    preview: (values) => effectOf({ invoiceWriteOff: { ...named, ...values } }, invoice.currency),
    run: (values, send) => send(api.WriteOff, { input: { ...named, ...values } }),
  });
}

export function withdrawWriteOff(invoice: Owed, share: Share): Action {
  const named = { invoiceId: invoice.id, payerCode: share.payer?.code };
  return action({
    label: t('withdrawWriteOff'),
    permission: mayWriteOff(share),
    when: isPositive(share.writtenOff),
    explanation: t('withdrawWriteOffEffect', inWords(invoice, share, share.writtenOff)),
    fields: amountAndReason,
    preview: (values) =>
      effectOf({ invoiceWriteOffWithdraw: { ...named, ...values } }, invoice.currency),
    run: (values, send) => send(api.WriteOffWithdraw, { input: { ...named, ...values } }),
  });
}

export function passOn({ id: invoiceId, currency }: Owed, payer: api.PayerNameFragment): Action {
  const named = { invoiceId, payerCode: payer.code };
  return action({
    label: t('passOn'),
    permission: 'payer-share:settle',
    explanation: t('passOnEffect', { name: payer.name }),
    fields: amountAndReason,
    preview: (values) => effectOf({ invoiceSharePassOn: { ...named, ...values } }, currency),
    run: (values, send) => send(api.SharePassOn, { input: { ...named, ...values } }),
  });
}
