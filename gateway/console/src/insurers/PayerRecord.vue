<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import type { Period } from '@/reports/periods';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { t } from './phrases';

const { code, period } = defineProps<{ code: string; period: Period }>();
const query = useQuery(api.PayerRecordOfPaying, () => ({ code, ...period }));
const days = computed(() => query.data?.daysToPay.find(({ payer }) => payer.code === code));
</script>

<template>
  <QueryState v-slot="{ data }" :query="query">
    <TitledSection :title="t('daysToPay')">
      <FactList
        v-if="days"
        layout="figures"
        :of="days"
        :facts="[
          { label: t('claimsPaid'), number: (it) => it.claimCount },
          { label: t('median'), strong: true, number: (it) => it.median },
          { label: t('average'), number: (it) => it.average },
          { label: t('longest'), number: (it) => it.longest },
        ]"
      />
      <EmptyState v-else :message="t('nonePaid')" />
    </TitledSection>
    <TitledSection :title="t('denialsByReason')">
      <DataTable
        :label="t('denialsByReason')"
        :rows="data.denialsByReason"
        :empty="t('noneDenied')"
        :columns="[
          {
            label: t('reasonCode'),
            text: (it) => it.reason ?? t('noReason'),
            note: ({ group }) => group && t(group),
          },
          { label: t('count'), number: (it) => it.count },
          { label: t('amount'), money: (it) => it.amount },
        ]"
      />
    </TitledSection>
  </QueryState>
</template>
