<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { daysAgo, joined } from '@/locale/format';
import DayPicker from '@/reports/DayPicker.vue';
import { isZero } from '@/reports/sums';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import { useFilters } from '@/tables/filters';
import { closeColumns, closeDay } from './close';
import DayTakings from './DayTakings.vue';
import { t } from './phrases';
import UnclosedDays from './UnclosedDays.vue';

const DAYS_BACK = 31;

/** Another cashier's, for a manager or for finance. */
const { id = undefined } = defineProps<{ id?: string }>();
const title = useTitle();
const { date } = useFilters({ date: daysAgo(0) });
const query = useQuery(api.CashierTill, () => ({ date: date.value, userId: id }));
const till = computed(() => query.data?.cashierTill);
</script>

<template>
  <TitledSection
    main
    :title="id ? joined([t('till'), till?.name]) : title"
    :states="[till?.canClose ? 'TO_CLOSE' : !!till?.closes.length && 'DAY_CLOSED']"
    :actions="till && !query.loading ? [closeDay(till, !id)] : []"
  >
    <template #filters><DayPicker v-model="date" :label="t('date')" :max="daysAgo(0)" /></template>
    <QueryState :query="query">
      <template v-if="till">
        <DataTable
          :label="t('toCount')"
          :rows="till.lines"
          empty=""
          :columns="[
            { label: t('method'), term: (it) => it.method },
            { label: t('takings'), money: (it) => it.takings },
            {
              label: t('alreadyClosed'),
              money: (it) => it.alreadyClosed,
              when: till.lines.some((it) => !isZero(it.alreadyClosed)),
            },
            {
              label: t('corrections'),
              money: (it) => it.corrections,
              when: till.lines.some((it) => !isZero(it.corrections)),
            },
            { label: t('toCount'), money: (it) => it.expected, strong: true },
          ]"
        />
        <TitledSection v-if="till.closes.length > 0" :title="t('closes')">
          <DataTable :label="t('closes')" :rows="till.closes" :columns="closeColumns()" empty="" />
        </TitledSection>
        <DayTakings :date="till.date" :user-id="till.userId" />
        <UnclosedDays
          :from="daysAgo(DAYS_BACK)"
          :until="daysAgo(1)"
          :user-id="till.userId"
          :own-screen="!id"
        />
      </template>
    </QueryState>
  </TitledSection>
</template>
