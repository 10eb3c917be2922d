import { h } from 'vue';
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { day, money } from '@/locale/format';
import FindingTable from './FindingTable.vue';
import { t } from './phrases';

export const checkBooks = (): Action =>
  action({
    label: t('checkBooks'),
    run: (_, send) => send(api.BookCheckRun, {}),
    outcome: ({
      bookCheckRun: {
        discrepancies: { length: count },
      },
    }) => ({
      message: count > 0 ? t('discrepancies', { count }) : t('booksAddUp'),
      isPartial: count > 0,
    }),
  });

/** The checks run afresh, so that nobody closes on last night's result. */
export const closePeriod = (through: string, isOffered: boolean): Action =>
  action({
    label: t('closeThrough', { day: day(through) }),
    permission: 'period:close',
    when: isOffered,
    tone: 'primary',
    async preview(_, read) {
      const { periodReview: review } = await read(api.PeriodReview, { through });
      if (review.obstacle) return { warnings: [t(review.obstacle)], isBlocked: true };
      const [{ bookCheckRun }, { unclosedCashierDays: tills }] = await Promise.all([
        read(api.BookCheckRun, {}),
        read(api.UnclosedCashierDays, { from: review.from, until: through }),
      ]);
      const findings = bookCheckRun.discrepancies;
      return {
        summary: t('closeEffect', { day: day(through) }),
        warnings: [
          findings.length > 0 && t('discrepancies', { count: findings.length }),
          tills.length > 0 && t('tillsOpen', { count: tills.length }),
        ],
        facts: [
          findings.length === 0 && { label: t('bookChecks'), value: t('booksAddUp') },
          { label: t('accrual'), value: money(review.uninvoiced) },
          { label: t('uncleared'), value: money(review.pendingAmount) },
        ],
        view: () => h(FindingTable, { label: t('bookChecks'), findings }),
        confirm: t(findings.length + tills.length > 0 ? 'closeAnyway' : 'closeForGood'),
      };
    },
    run: (_, send) => send(api.PeriodClose, { through }),
    outcome: () => ({ message: t('closedThrough', { day: day(through) }) }),
  });
