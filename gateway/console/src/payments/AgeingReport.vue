<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { daysAgo, patientName } from '@/locale/format';
import AgeingByParty from '@/reports/AgeingByParty.vue';
import { csvAction } from '@/reports/csv';
import { useTitle } from '@/shell/use-title';
import { useViewer } from '@/sign-in/viewer';
import type { Column } from '@/tables/column';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

const title = useTitle();
const viewer = useViewer();
const owing = usePages(
  api.Ageing,
  () => ({}),
  (data) => data.outstandingBalances,
);

const columns = computed((): Column<api.AgeingQuery['outstandingBalances']['nodes'][number]>[] => [
  {
    label: t('patient'),
    text: (it) => patientName(it.patient),
    to: ({ patient }) => patient && `/ageing/${patient.id}`,
    note: (it) => it.patient?.mrn,
  },
  { label: t('oldest'), time: (it) => it.oldestIssuedAt },
  { label: t('invoices'), number: (it) => it.invoiceCount },
  { label: t('balance'), strong: true, money: (it) => it.total },
]);
</script>

<template>
  <TitledSection main :title="title">
    <AgeingByParty v-if="viewer.may('report:read')" />
    <TitledSection
      :title="t('outstanding')"
      :actions="[csvAction(`outstanding-${daysAgo(0)}`, columns, owing.all)]"
    >
      <p class="note">{{ t('withInsurers') }}</p>
      <PagedTable
        :label="t('outstanding')"
        :pages="owing"
        :empty="t('nobodyOwes')"
        :columns="columns"
      />
    </TitledSection>
  </TitledSection>
</template>
