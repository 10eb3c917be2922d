<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import { useViewer } from '@/sign-in/viewer';
import FactList from '@/tables/FactList.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

const title = useTitle();
const maySeeBands = useViewer().may('report:read');
const owing = usePages(
  api.Ageing,
  () => ({ bands: maySeeBands }),
  (data) => data.outstandingBalances,
);

const bands = computed(() =>
  owing.query.data?.receivablesAgeing?.map(
    ({ fromDays: from, toDays: to, invoiceCount: count, total }) => ({
      label: to === null ? t('lastBand', { from }) : t('band', { from, to }),
      money: () => total,
      note: () => t('invoiceCount', { count }),
    }),
  ),
);
</script>

<template>
  <TitledSection main :title="title">
    <FactList v-if="bands" layout="figures" :of="null" :facts="bands" />
    <TitledSection :title="t('outstanding')">
      <PagedTable
        :label="t('outstanding')"
        :pages="owing"
        :empty="t('nobodyOwes')"
        :columns="[
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            to: ({ patient }) => patient && `/ageing/${patient.id}`,
            note: (it) => it.patient?.mrn,
          },
          { label: t('oldest'), time: (it) => it.oldestIssuedAt },
          { label: t('invoices'), number: (it) => it.invoiceCount },
          { label: t('balance'), strong: true, money: (it) => it.total },
        ]"
      />
    </TitledSection>
  </TitledSection>
</template>
