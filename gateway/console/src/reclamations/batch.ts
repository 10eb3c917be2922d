import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { joined, money } from '@/locale/format';
import { translated } from '@/locale/translated';
import { CURRENCY, t } from './phrases';

const nameOf = (it: Pick<api.ReclamationRowFragment, 'reference' | 'client'>): string =>
  joined([it.reference, it.client.name]);

/** It bills those that were shown, and not one that is accepted while the person reads. */
export function billAccepted(): Action {
  return action({
    label: t('billAccepted'),
    permission: 'reclamation:write',
    async preview(_, read) {
      const { nodes, totalCount } = (await read(api.AcceptedReclamations, {})).reclamations;
      const facts = [];
      for (const it of nodes) {
        const { calculation, missing = [] } =
          (await read(api.BillingPreview, { id: it.id })).reclamationBillingPreview ?? {};
        const obstacles = missing.map(({ message }) => translated(message));
        const value = calculation ? money(calculation.totalTtc, CURRENCY) : joined(obstacles);
        facts.push({ label: nameOf(it), value });
      }
      return {
        ids: nodes.map(({ id }) => id),
        isBlocked: nodes.length === 0,
        summary: t(nodes.length > 0 ? 'billAcceptedEffect' : 'noneAccepted', {
          count: nodes.length,
          total: totalCount,
        }),
        facts,
      };
    },
    run: (_, send, shown) => send(api.ReclamationsBill, { ids: shown?.ids ?? [] }),
    outcome: ({ reclamationsBill: { succeeded, failed, outcomes } }) => ({
      isPartial: failed > 0,
      message: [
        t('billedBatch', { succeeded, failed }),
        ...outcomes.flatMap(({ reclamation, error }) =>
          error ? joined([reclamation && nameOf(reclamation), translated(error.message)]) : [],
        ),
      ].join('\n'),
    }),
  });
}
