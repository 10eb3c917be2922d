<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { useQuery } from '@/graph/query';
import { payerPath } from '@/insurers/naming';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { daysAgo } from '@/locale/format';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import BarChart from './BarChart.vue';
import { csvAction } from './csv';
import { t } from './phrases';
import { isZero, sumOf } from './sums';

type Party = api.AgeingByPartyQuery['ageingByPayer'][number];

/** The chart has no more colours. The table has every party. */
const MOST_NAMED = 7;

const query = useQuery(api.AgeingByParty, () => ({}));
const parties = computed(() => query.data?.ageingByPayer ?? []);
const bands = computed(() =>
  (query.data?.receivablesAgeing ?? []).map(({ fromDays: from, toDays: to, ...sums }) => ({
    label: to === null ? t('lastBand', { from }) : t('band', { from, to }),
    ...sums,
  })),
);

const allParties = async (): Promise<Party[]> => (await read(api.AgeingByParty, {})).ageingByPayer;
const nameOf = ({ payer }: Party): string => payer?.name ?? t('patients');

const series = computed(() => {
  const owing = parties.value
    .filter((it) => !isZero(it.due))
    .sort((left, right) => Number(right.due) - Number(left.due));
  const groups = owing.slice(0, MOST_NAMED).map((it) => ({ label: nameOf(it), members: [it] }));
  if (owing.length > MOST_NAMED)
    groups.push({ label: t('others'), members: owing.slice(MOST_NAMED) });
  return groups.map(({ label, members }) => ({
    label,
    values: bands.value.map((_, at) => sumOf(members, (it) => it.bands[at]?.total ?? 0)),
  }));
});

const columns = computed((): Column<Party>[] => [
  {
    label: t('owedBy'),
    text: nameOf,
    to: ({ payer }) => payer && payerPath(payer),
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
      :actions="[csvAction(`ageing-${daysAgo(0)}`, columns, allParties)]"
    >
      <BarChart
        v-if="series.length > 0"
        sideways
        :label="t('ageingChart')"
        :bars="bands.map((it) => it.label)"
        :series="series"
      />
      <DataTable :label="t('byParty')" :rows="parties" :columns="columns" empty="" />
    </TitledSection>
  </QueryState>
</template>
