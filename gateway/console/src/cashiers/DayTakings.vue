<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { csvAction } from '@/reports/csv';
import { filtered } from '@/reports/links';
import { isZero } from '@/reports/sums';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

const { date, userId } = defineProps<{ date: string; userId: string }>();
const query = useQuery(api.CashierTakings, () => ({ date, userId }));
const rows = computed(() => query.data?.cashierDay ?? []);

const columns = computed((): Column<(typeof rows.value)[number]>[] => [
  {
    label: t('method'),
    term: (it) => it.method,
    to: ({ method }) => filtered('/payments', { method, from: date, until: date }),
  },
  { label: t('payments'), number: (it) => it.count },
  { label: t('received'), money: (it) => it.received },
  { label: t('refunded'), money: (it) => it.refunded },
  { label: t('net'), money: (it) => it.net, strong: true },
  { label: t('failed'), money: (it) => it.failed },
  {
    label: t('earlierFailed'),
    money: (it) => it.earlierPeriods,
    when: rows.value.some((it) => !isZero(it.earlierPeriods)),
  },
]);
</script>

<template>
  <TitledSection
    :title="t('takings')"
    :actions="rows.length > 0 ? [csvAction(`takings-${date}`, columns, () => rows)] : []"
  >
    <QueryState :query="query">
      <DataTable :label="t('takings')" :rows="rows" :columns="columns" :empty="t('noTakings')" />
    </QueryState>
  </TitledSection>
</template>
