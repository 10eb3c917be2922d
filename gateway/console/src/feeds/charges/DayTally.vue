<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { t } from './phrases';

const FATES = ['received', 'repeated', 'billed', 'credited', 'waiting', 'notBilled'] as const;

const { sourceId, date } = defineProps<{ sourceId: string; date: string }>();
const query = useQuery(api.SenderDay, () => ({ sourceId, date }));

const counts = (): Column<{ tally: api.TallyFragment }>[] =>
  FATES.map((fate) => ({ label: t(fate), number: ({ tally }) => tally[fate].quantity }));
</script>

<template>
  <QueryState v-slot="{ data: { chargeSourceDay: day } }" :query="query">
    <FactList layout="figures" :of="{ tally: day.total }" :facts="counts()" />
    <p class="note">{{ t('inUnits', { lines: day.total.received.lines }) }}</p>
    <DataTable
      :label="t('dayTotals')"
      :rows="day.codes"
      :empty="t('nothingThatDay')"
      :columns="[{ label: t('theirCode'), text: (it) => it.code }, ...counts()]"
    />
  </QueryState>
</template>
