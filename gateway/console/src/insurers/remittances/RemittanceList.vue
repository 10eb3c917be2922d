<script setup lang="ts">
import TitledSection from '@/layout/TitledSection.vue';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import SearchBox from '@/tables/SearchBox.vue';
import PayerFilter from '../PayerFilter.vue';
import { t } from './phrases';
import { importRemittance, typeRemittance } from './posting';
import RemittanceTable from './RemittanceTable.vue';

const title = useTitle();
const { payerCode, trace, from, until } = useFilters({
  payerCode: unset<string>(),
  trace: '',
  from: '',
  until: '',
});
</script>

<template>
  <TitledSection main :title="title" :actions="[typeRemittance(), importRemittance()]">
    <div class="filter">
      <SearchBox v-model="trace" :label="t('trace')" />
      <PayerFilter v-model="payerCode" />
      <PeriodPicker v-model:from="from" v-model:until="until" optional />
    </div>
    <RemittanceTable
      :filters="{ payerCode, traceNumber: trace || null, from: from || null, until: until || null }"
    />
  </TitledSection>
</template>
