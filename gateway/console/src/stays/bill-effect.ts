import type { Preview } from '@/forms/action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { asRefusal } from '@/graph/refusal';
import { isPositive, money } from '@/locale/format';
import { useViewer } from '@/sign-in/viewer';
import { t } from './phrases';

/** What billing says that a change would do. A ward is never held up because billing is down. */
export async function billEffect(id: string, change: api.AdmissionChangeInput): Promise<Preview> {
  const confirm = t('confirm');
  if (!useViewer().may('billing:read')) return { confirm };
  const answer = await read(api.StayChangePreview, { id, change }).catch((error: unknown) => {
    if (asRefusal(error).code !== 'UNAVAILABLE') throw error;
  });
  if (!answer) return { confirm, warnings: [t('billUnknown')] };

  const { totalBefore, totalAfter, difference, isInvoiced } = answer.admissionChangePreview;
  const now = { label: t('billNow'), value: money(totalBefore) };
  if (totalBefore === totalAfter) return { confirm, summary: t('sameBill'), facts: [now] };
  const rises = isPositive(difference);
  return {
    confirm,
    warnings: [isInvoiced && t(rises ? 'invoiceFollows' : 'creditFollows')],
    facts: [
      now,
      { label: t('billAfter'), value: money(totalAfter) },
      { label: t('difference'), value: `${rises ? '+' : ''}${money(difference)}`, strong: true },
    ],
  };
}
