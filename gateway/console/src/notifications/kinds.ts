// How each kind of notification is worded, and where its work is done.
import type { NoticesFragment } from '@/generated/api';
import type { Phrase } from '@/locale/language';
import { sayWith, translated } from '@/locale/translated';
import { t } from './phrases';
import { type NotificationKind, SAYS } from './wordings';

export type Notice = NoticesFragment['nodes'][number];

/** `:id` is the subject's, `:patient` its patient's, and any other name a parameter's. The first that can be filled is used. */
const SCREENS: Record<NotificationKind, string[]> = {
  ADT_MESSAGE_NOT_APPLIED: ['/messages/:id'],
  ADT_MESSAGE_REFUSED: ['/dead-letters'],
  ADT_POLLING_FAILED: ['/senders/:id'],
  ADT_PROCESSING_FAILED: ['/dead-letters'],
  ADT_RECONCILIATION_ISSUES: ['/senders?tab=reconciliations'],
  APPROVAL_NEEDED: ['/invoices/:id'],
  BED_TYPE_GUESSED: ['/wards', '/stays/:id'],
  BILLING_FAILED: ['/reclamations/:id', '/reclamations'],
  BOOKS_DO_NOT_ADD_UP: ['/month-end'],
  CASH_DIFFERS: ['/cashier-closes?from=:day&until=:day'],
  CHECKOUT_BLOCKED: ['/stays/:id/review'],
  CHECKOUT_OVERRIDE_REQUESTED: ['/stays/:id'],
  DATABASE_RESTORED: [],
  DEAD_LETTER_BACKLOG: ['/dead-letters'],
  DELIVERY_FAILED: ['/patients/:patient?tab=account'],
  DEMOGRAPHIC_MISMATCH: ['/flags?tab=conflicts'],
  DISPUTE_ESCALATED: ['/invoices/:id'],
  DUPLICATE_VISIT: ['/flags?tab=conflicts'],
  FACTURE_FLAGGED: ['/factures/:id'],
  FEED_SILENT: ['/senders/:id'],
  HL7_DISCONNECTED: ['/senders/:id'],
  IDENTITY_UNCERTAIN: ['/patients/:id'],
  INVOICE_DISPUTED: ['/invoices/:id'],
  INVOICE_OVERDUE: ['/invoices/:id'],
  INVOICE_READY_FOR_REVIEW: ['/stays/:id/review'],
  LATE_CHANGE_READY_FOR_REVIEW: ['/invoices/:invoiceId', '/patients/:patient?tab=account'],
  PAYMENT_FAILED: ['/patients/:patient?tab=account', '/payments'],
  POLICY_APPROVAL_NEEDED: ['/patients/:patient?tab=policies'],
  PROCEDURE_NOT_PRICED: ['/stays/:id'],
  PROCESSING_SLOW: ['/senders/:id'],
  READY_FOR_DISCHARGE: ['/stays/:id/review'],
  RECLAMATION_CHANGED: ['/reclamations/:id'],
  STALE_STAY: ['/stays/:id'],
  STAYS_CORRECTABLE: ['/stays/:id'],
  STAY_IN_DOUBT: ['/stays/:id'],
  STAY_MOVED: ['/stays/:id/review'],
  SUPPLEMENTARY_INVOICE_ISSUED: ['/invoices/:id'],
  TEST_MESSAGE: ['/messages/:id'],
  UNPRICED_CODE: ['/reported-charges', '/stays/:id/review'],
  UNPRICED_ROOM: ['/charge-codes'],
};

const isKnown = (kind: string): kind is NotificationKind => Object.hasOwn(SCREENS, kind);

const parametersOf = ({ parameters }: Notice): Record<string, string> =>
  parameters as Record<string, string>;

/** The screens where its work is done, the best first. */
export function screensOf(notice: Notice): string[] {
  const values: Partial<Record<string, string | null>> = {
    ...parametersOf(notice),
    id: notice.subjectId,
    patient: notice.patient?.id,
  };
  return (isKnown(notice.kind) ? SCREENS[notice.kind] : [])
    .filter((path) => [...path.matchAll(/:(\w+)/g)].every(([, name = '']) => values[name]))
    .map((path) => path.replace(/:(\w+)/g, (_, name: string) => values[name] ?? ''));
}

/** One that was stored without its parameters has only its English message, which is translated as far as it can be. */
export function wordsOf(notice: Notice): string {
  const parameters = parametersOf(notice);
  const says = isKnown(notice.kind) ? SAYS[notice.kind] : undefined;
  const hasParameters = Object.keys(parameters).length > 0;
  const phrase: Phrase | undefined =
    typeof says === 'function' ? (hasParameters ? says(parameters) : undefined) : says;
  if (!phrase || (!hasParameters && phrase[0].includes('{'))) return translated(notice.message);
  return sayWith(phrase, {
    ...parameters,
    sender: parameters.sender || t('unregistered'),
    detail: translated(parameters.detail ?? ''),
  }).trim();
}
