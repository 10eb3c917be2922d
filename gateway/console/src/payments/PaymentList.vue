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
import { paymentColumns } from './payment';
import { t } from './phrases';

const title = useTitle();
const { search, status, method, from, until } = useFilters({
  search: '',
  from: '',
  until: '',
  status: unset<api.PaymentStatus>(),
  method: unset<api.PaymentMethod>(),
});
const payments = usePages(
  api.Payments,
  () => ({
    status: status.value,
    method: method.value,
    search: search.value || null,
    from: from.value || null,
    until: until.value || null,
  }),
  (data) => data.payments,
);
const columns = computed(() =>
  paymentColumns<api.PaymentsQuery['payments']['nodes'][number]>({
    label: t('patient'),
    text: (it) => patientName(it.patient),
    to: ({ patient }) => patient && `/ageing/${patient.id}`,
  }),
);
</script>

<template>
  <TitledSection main :title="title">
    <div class="filter">
      <SearchBox v-model="search" :label="t('find')" />
      <TermFilter
        v-model="status"
        :label="t('status')"
        :values="Object.values(api.PaymentStatus)"
      />
      <TermFilter
        v-model="method"
        :label="t('method')"
        :values="Object.values(api.PaymentMethod)"
      />
      <PeriodPicker v-model:from="from" v-model:until="until" optional :label="t('received')" />
    </div>
    <PagedTable :label="title" :pages="payments" :empty="t('none')" :columns="columns" />
  </TitledSection>
</template>
