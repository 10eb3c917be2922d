<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

const {
  from,
  until,
  userId = undefined,
} = defineProps<{ from: string; until: string; userId?: string; ownScreen?: boolean }>();
const query = useQuery(api.UnclosedCashierDays, () => ({ from, until, userId }));
</script>

<template>
  <TitledSection :title="t(userId ? 'earlierDays' : 'unclosed')">
    <QueryState v-slot="{ data }" :query="query">
      <DataTable
        :label="t('unclosed')"
        :rows="data.unclosedCashierDays"
        :empty="t(userId ? 'earlierClosed' : 'allClosed')"
        :columns="[
          {
            label: t('date'),
            day: (it) => it.date,
            to: (it) =>
              `${ownScreen ? '/cashier' : `/cashier-closes/${encodeURIComponent(it.userId)}`}?date=${it.date}`,
          },
          { label: t('cashier'), text: (it) => it.name, when: !userId },
          {
            label: t('status'),
            badges: (it) => [it.wasClosed ? 'CHANGED_SINCE_CLOSE' : 'TO_CLOSE'],
          },
          { label: t('amount'), money: (it) => it.amount },
        ]"
      />
    </QueryState>
  </TitledSection>
</template>
