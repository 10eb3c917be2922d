<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { daysAgo } from '@/locale/format';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import BarChart from './BarChart.vue';
import { csvAction } from './csv';
import { t } from './phrases';
import { isZero } from './sums';

type Party = api.AgeingByPartyQuery['ageingByPayer'][number];

const query = useQuery(api.AgeingByParty, () => ({}));
const parties = computed(() => query.data?.ageingByPayer ?? []);
const owing = computed(() => parties.value.filter((it) => !isZero(it.due)));
const bands = computed(() =>
  (query.data?.receivablesAgeing ?? []).map(({ fromDays: from, toDays: to, ...sums }) => ({
    label: to === null ? t('lastBand', { from }) : t('band', { from, to }),
    ...sums,
  })),
);

const nameOf = ({ payer }: Party): string => payer?.name ?? t('patients');

const columns = computed((): Column<Party>[] => [
  {
    label: t('owedBy'),
    text: nameOf,
    to: ({ payer }) => payer && `/payers/${encodeURIComponent(payer.code)}`,
  },
  ...bands.value.map(({ label }, at) => ({ label, money: (it: Party) => it.bands[at]?.total })),
  { label: t('total'), money: (it) => it.due, strong: true },
  { label: t('held'), money: (it) => it.credit },
]);
</script>

<template>
  <QueryState :query="query">
    <FactList
      layout="figures"
      :of="null"
      :facts="
        bands.map(({ label, total, invoiceCount: count }) => ({
          label,
          money: () => total,
          note: () => t('invoiceCount', { count }),
        }))
      "
    />
    <TitledSection
      :title="t('byParty')"
      :actions="[csvAction(`ageing-${daysAgo(0)}`, columns, () => parties)]"
    >
      <BarChart
        v-if="owing.length > 0"
        :label="t('ageingChart')"
        :bars="bands.map((it) => it.label)"
        :series="
          owing.map((it) => ({ label: nameOf(it), values: it.bands.map((band) => band.total) }))
        "
      />
      <DataTable :label="t('byParty')" :rows="parties" :columns="columns" empty="" />
    </TitledSection>
  </QueryState>
</template>
