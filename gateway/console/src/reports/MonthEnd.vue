<script setup lang="ts">
import { ElAlert } from 'element-plus';
import { computed, ref, watch } from 'vue';
import UnclosedDays from '@/cashiers/UnclosedDays.vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { day, joined, time } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import FactList from '@/tables/FactList.vue';
import { useFilters } from '@/tables/filters';
import { checkBooks, closePeriod } from './closing';
import DayPicker from './DayPicker.vue';
import FindingTable from './FindingTable.vue';
import { exportJournal } from './journal-export';
import { filtered } from './links';
import { t } from './phrases';

const title = useTitle();
const { through } = useFilters({ through: '' });
const query = useQuery(api.PeriodReview, () => ({ through: through.value || null }));
const review = computed(() => query.data?.periodReview);
const check = computed(() => query.data?.bookChecks.nodes[0]);

/** The days stay as they were through the close, so that the export is of all that it locked. */
const period = ref({ from: '', until: '' });
watch(review, (now) => {
  if (now && now.through !== period.value.until)
    period.value = { from: now.from, until: now.through };
});
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="
      review && [
        exportJournal(period),
        closePeriod(review.through, !review.obstacle && !query.loading),
      ]
    "
  >
    <template #filters>
      <DayPicker
        :model-value="through || period.until"
        :label="t('lastDay')"
        @update:model-value="through = $event"
      />
    </template>
    <QueryState :query="query">
      <template v-if="review">
        <ElAlert
          :type="review.obstacle === 'PERIOD_CLOSED' ? 'success' : 'info'"
          show-icon
          :closable="false"
          :title="
            review.closedThrough
              ? t('closedThrough', { day: day(review.closedThrough) })
              : t('neverClosed')
          "
        />
        <WarningList :warnings="[review.obstacle === 'DATE_NOT_PAST' && t('DATE_NOT_PAST')]" />
        <FactList
          layout="figures"
          :of="review"
          :facts="[
            {
              label: t('period'),
              text: () => joined([day(period.from), day(period.until)], ' – '),
              to: () => filtered('/trial-balance', period),
            },
            {
              label: t('accrual'),
              money: (it) => it.uninvoiced,
              to: (it) => filtered('/uninvoiced', { on: it.through }),
            },
            {
              label: t('uncleared'),
              money: (it) => it.pendingAmount,
              note: (it) => t('paymentCount', { count: it.pendingCount }),
              to: (it) => filtered('/payments', { status: 'PENDING', until: it.through }),
            },
          ]"
        />
        <TitledSection :title="t('bookChecks')" :actions="[checkBooks()]">
          <p v-if="!check">{{ t('neverChecked') }}</p>
          <template v-else>
            <ElAlert
              :type="check.discrepancies.length > 0 ? 'warning' : 'success'"
              show-icon
              :closable="false"
              :title="
                check.discrepancies.length > 0
                  ? t('discrepancies', { count: check.discrepancies.length })
                  : t('booksAddUp')
              "
              :description="t('checkedAt', { time: time(check.ranAt) })"
            />
            <FindingTable :label="t('bookChecks')" :findings="check.discrepancies" />
            <details v-if="check.notes.length > 0">
              <summary>{{ t('checkNotes', { count: check.notes.length }) }}</summary>
              <FindingTable :label="t('notes')" :findings="check.notes" />
            </details>
          </template>
        </TitledSection>
        <UnclosedDays :from="period.from" :until="period.until" />
      </template>
    </QueryState>
  </TitledSection>
</template>
