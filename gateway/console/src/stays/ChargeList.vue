<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, time } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import { unset, useFilters } from '@/tables/filters';
import TermFilter from '@/tables/TermFilter.vue';
import { chargeActions } from './charging';
import { t } from './phrases';
import type { Stay } from './tabs';

const { stay } = defineProps<{ stay: Stay }>();
const query = useQuery(api.StayCharges, () => ({ id: stay.id }));
const { type } = useFilters({ type: unset<api.ChargeType>() });

const history = computed(() => query.data?.admission?.chargeHistory);
const reversed = computed(() => new Set(history.value?.map(({ reverses }) => reverses?.id)));
const charges = computed(() =>
  history.value
    ?.filter((it) => !type.value || it.type === type.value)
    .sort((left, right) => left.date.localeCompare(right.date)),
);
</script>

<template>
  <TitledSection :title="t('charges')" :actions="chargeActions(stay.id)">
    <template #filters
      ><TermFilter v-model="type" :label="t('type')" :values="Object.values(api.ChargeType)"
    /></template>
    <QueryState :query="query">
      <DataTable
        v-if="charges"
        :label="t('charges')"
        :rows="charges"
        :empty="t(type ? 'noMatch' : 'noCharges')"
        :columns="[
          { label: t('date'), day: (it) => it.date },
          {
            label: t('description'),
            text: (it) => it.description,
            note: (it) => joined([it.chargeCode, it.reason]),
          },
          {
            label: t('type'),
            badges: (it) => [it.type, it.reverses && 'REVERSAL', reversed.has(it.id) && 'REVERSED'],
          },
          {
            label: t('source'),
            term: (it) => it.sourceKind,
            note: (it) => joined([it.postedByName, time(it.postedAt)]),
          },
          { label: t('quantity'), number: (it) => it.quantity },
          { label: t('unitPrice'), money: (it) => it.unitPrice },
          { label: t('total'), money: (it) => it.total },
        ]"
      />
    </QueryState>
  </TitledSection>
</template>
