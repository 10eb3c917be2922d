<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { csvAction } from '@/reports/csv';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import { periodOf } from '@/reports/periods';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import { useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import { closeColumns } from './close';
import { t } from './phrases';
import UnclosedDays from './UnclosedDays.vue';

const title = useTitle();
const { from, until } = useFilters(periodOf('lastThirtyDays'));
const closes = usePages(
  api.CashierCloses,
  () => ({ from: from.value, until: until.value }),
  (data) => data.cashierCloses,
);

const columns = computed((): Column<api.CountedTillFragment>[] => [
  {
    label: t('date'),
    day: (it) => it.date,
    to: (it) => `/cashier-closes/${encodeURIComponent(it.userId)}?date=${it.date}`,
  },
  { label: t('cashier'), text: (it) => it.name },
  ...closeColumns(),
]);
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="[csvAction(`cashier-closes-${from}-${until}`, columns, closes.all)]"
  >
    <template #filters><PeriodPicker v-model:from="from" v-model:until="until" /></template>
    <PagedTable :label="title" :pages="closes" :columns="columns" :empty="t('noCloses')" />
    <UnclosedDays :from="from" :until="until" />
  </TitledSection>
</template>
