<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { openWalkIn } from './drafting';
import { invoiceColumns } from './invoice';
import { t } from './phrases';

const title = useTitle();
const { search, status, needs, from, until } = useFilters({
  search: '',
  from: '',
  until: '',
  status: unset<api.InvoiceStatus>(),
  needs: unset<'AWAITING_APPROVAL' | 'DISPUTED'>(),
});
const invoices = usePages(
  api.Invoices,
  () => ({
    status: status.value,
    search: search.value || null,
    from: from.value || null,
    until: until.value || null,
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
  <TitledSection main :title="title" :actions="[openWalkIn()]">
    <div class="filter">
      <SearchBox v-model="search" :label="t('find')" />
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
      <PeriodPicker v-model:from="from" v-model:until="until" optional :label="t('issued')" />
    </div>
    <PagedTable :label="title" :pages="invoices" :empty="t('none')" :columns="columns" />
  </TitledSection>
</template>
