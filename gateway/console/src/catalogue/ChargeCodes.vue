<script setup lang="ts">
import { computed } from 'vue';
import { action } from '@/forms/action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { saveFile } from '@/graph/files';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { addCode, editCode, importCodes } from './codes';
import { t } from './phrases';

const title = useTitle();
const { search, category } = useFilters({ search: '', category: unset<api.ChargeCategory>() });
const codes = usePages(
  api.ChargeCodes,
  () => ({ search: search.value || null, category: category.value }),
  (data) => data.chargeCodes,
);

const actions = computed(() => [
  action({
    label: t('export'),
    isReadOnly: true,
    run: async () =>
      saveFile('charge-codes.csv', new Blob([(await read(api.ChargeCodesCsv, {})).chargeCodesCsv])),
  }),
  importCodes(),
  addCode(),
]);
</script>

<template>
  <TitledSection main :title="title" :actions="actions">
    <template #filters>
      <TermFilter
        v-model="category"
        :label="t('category')"
        :values="Object.values(api.ChargeCategory)"
      />
      <SearchBox v-model="search" :label="t('search')" />
    </template>
    <PagedTable
      :label="title"
      :pages="codes"
      :empty="t('noCodes')"
      :columns="[
        { label: t('code'), text: (it) => it.code },
        { label: t('name'), text: (it) => it.name, badges: (it) => [!it.active && 'INACTIVE'] },
        { label: t('category'), term: (it) => it.category },
        { label: t('effectiveUntil'), day: (it) => it.effectiveUntil },
        { label: t('tax'), percent: (it) => it.taxRate },
        { label: t('price'), money: (it) => it.basePrice },
        { label: t('actions'), actions: (it) => [editCode(it)] },
      ]"
    />
  </TitledSection>
</template>
