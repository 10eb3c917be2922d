// Each reason for which a bill is held, in words, with the way to clear it.
import type { Action } from '@/forms/action';
import type * as api from '@/generated/api';
import { approvalActions } from '@/invoices/approval';
import { issue } from '@/invoices/drafting';
import { translated } from '@/locale/translated';
import { t } from './phrases';
import { confirmOpen, generateInvoice, postMissed } from './stay-billing';

type Bill = api.HeldBillFragment;

type Hold = Bill['holds'][number];

export interface Remedy {
  /** Where the work is done, and the words of the link. */
  link: [path: string, words: string];
  actions?: Action[];
}

const DOUBTS = ['DATED_IN_FUTURE', 'OVERLAPPING_STAYS', 'SAME_STAY'] as const;

export function reasonInWords({ reason, doubt, codes }: Hold): string {
  if (!doubt) return t(reason, { codes: codes.join(', ') });
  const known = DOUBTS.find((kind) => kind === doubt.kind);
  return known ? t(known) : translated(doubt.message);
}

export function remedyFor(
  { reason }: Hold,
  { admission, patient, draft, amount, holds }: Bill,
): Remedy {
  const id = admission?.id ?? '';
  const toStay: Remedy['link'] = [`/stays/${id}`, t('openStay')];
  const toReview: Remedy['link'] = [`/stays/${id}/review`, t('reviewBill')];
  const toDraft: Remedy['link'] = [`/invoices/${draft?.id}`, t('openDraft')];
  const mayIssue = !holds.some((it) => ['APPROVAL', 'POLICY', 'INVOICING_OFF'].includes(it.reason));
  switch (reason) {
    case 'DOUBT':
      return { link: [`/stays/${id}`, t('settleDoubt')] };
    case 'APPROVAL':
      return { link: toDraft, actions: draft ? approvalActions(draft) : [] };
    case 'POLICY':
      return { link: [`/patients/${patient?.id}?tab=policies`, t('openPolicies')] };
    case 'NO_PRICE':
      return { link: ['/charge-codes', t('addPrice')] };
    case 'STALE':
      return { link: toStay, actions: [confirmOpen(id)] };
    case 'BILLING_WAS_OFF':
      return { link: toReview, actions: [postMissed(id)] };
    case 'INVOICING_OFF':
      return { link: ['/settings', t('turnOn')] };
    case 'REBILLED':
      return { link: toDraft, actions: draft && mayIssue ? [issue(draft)] : [] };
    case 'LAST_CHARGES':
    case 'LATE_CHARGES':
    case 'REVIEW':
      return { link: toReview, actions: mayIssue ? [generateInvoice(id, amount)] : [] };
  }
}
