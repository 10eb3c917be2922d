import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import type { Operation } from '@/graph/client';
import { t } from './phrases';

/** Mails an invoice or a receipt as a PDF. */
export function mailAction(
  operation: Operation<unknown, { id: string; to?: string | null }>,
  id: string,
): Action {
  return action({
    label: t('mail'),
    permission: 'invoice:create',
    fields: () => ({
      to: field.hinted(field.optional(field.text(t('mailAddress'), 254)), t('mailHint')),
    }),
    run: ({ to }, send) => send(operation, { id, to }),
    outcome: () => ({ message: t('mailQueued') }),
  });
}
