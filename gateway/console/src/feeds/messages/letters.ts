import { h } from 'vue';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { badInput } from '@/graph/refusal';
import { joined } from '@/locale/format';
import { translated } from '@/locale/translated';
import { linesOf } from '../lines';
import { t } from './phrases';
import TextComparison from './TextComparison.vue';

const MAX_MESSAGE_LENGTH = 4 * 1024 * 1024;

export const originOf = ({ transport, file, line }: api.OriginFragment): string =>
  file ? joined([file, line !== null && t('line', { line })]) : t(transport);

export const letterActions = ({ id, ...letter }: api.LetterFragment): Action[] => [
  action({
    label: t('retry'),
    when: letter.retryable && !letter.resolvedAt,
    async run(_, send) {
      const { adtDeadLetterRetry: after } = await send(api.DeadLetterRetry, { id });
      if (!after.resolved) throw badInput(after.error);
      return after.resolutionNotes ?? '';
    },
    // A row of a file may be closed because it was refused again, as another letter.
    outcome: (notes) => ({ message: translated(notes) }),
  }),
  action({
    label: t('mend'),
    when: letter.mendable,
    isWide: true,
    explanation: translated(letter.error),
    fields: () => ({
      payload: { ...field.paragraph(t('message'), MAX_MESSAGE_LENGTH), isCode: true },
      notes: field.paragraph(t('whatChanged'), 1000),
    }),
    initial: { payload: linesOf(letter.payload).join('\n') },
    preview: ({ payload }) =>
      Promise.resolve({
        summary: t('mendEffect'),
        view: () => h(TextComparison, { original: letter.payload, mended: payload }),
        confirm: t('sendAgain'),
      }),
    run: (values, send) => send(api.DeadLetterMend, { id, ...values }),
    outcome: ({ adtDeadLetterMend: { mendedAs } }) => ({
      message: t('mended'),
      goTo: `/messages/${mendedAs?.id}`,
    }),
  }),
  action({
    label: t('resolve'),
    when: !letter.resolvedAt,
    explanation: t('resolveEffect'),
    fields: () => ({ notes: field.paragraph(t('notes'), 1000) }),
    run: ({ notes }, send) => send(api.DeadLetterResolve, { id, notes }),
  }),
];
