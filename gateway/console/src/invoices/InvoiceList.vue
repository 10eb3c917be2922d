<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { invoiceColumns } from './invoice';
import { t } from './phrases';

const title = useTitle();
const { search, status, needs } = useFilters({
  search: '',
  status: unset<api.InvoiceStatus>(),
  needs: unset<'AWAITING_APPROVAL' | 'DISPUTED'>(),
});
const invoices = usePages(
  api.Invoices,
  () => ({
    status: status.value,
    search: search.value || null,
    awaitingApproval: needs.value === 'AWAITING_APPROVAL' || null,
    disputed: needs.value === 'DISPUTED' || null,
  }),
  (data) => data.invoices,
);
const columns = computed(() =>
  invoiceColumns<api.InvoicesQuery['invoices']['nodes'][number]>({
    label: t('patient'),
    text: (it) => patientName(it.patient),
    to: ({ patient }) => patient && `/ageing/${patient.id}`,
  }),
);
</script>

<template>
  <TitledSection main :title="title">
    <template #filters>
      <TermFilter
        v-model="status"
        :label="t('status')"
        :values="Object.values(api.InvoiceStatus)"
      />
      <TermFilter
        v-model="needs"
        :label="t('attention')"
        :values="['AWAITING_APPROVAL', 'DISPUTED']"
      />
      <SearchBox v-model="search" :label="t('findNumber')" />
    </template>
    <PagedTable :label="title" :pages="invoices" :empty="t('none')" :columns="columns" />
  </TitledSection>
</template>
