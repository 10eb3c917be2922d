<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { t } from './phrases';
import { inventoryActions, itemActions } from './stock';

const title = useTitle();
const { search, state } = useFilters({ search: '', state: unset<'LOW_STOCK' | 'ARCHIVED'>() });
const items = usePages(
  api.Items,
  () => ({
    search: search.value || null,
    lowStock: state.value === 'LOW_STOCK' || null,
    archived: state.value === 'ARCHIVED',
  }),
  (data) => data.inventoryItems,
);
</script>

<template>
  <TitledSection main :title="title" :actions="inventoryActions()">
    <template #filters>
      <TermFilter
        v-model="state"
        :label="t('status')"
        :values="['LOW_STOCK', 'ARCHIVED']"
        :none="t('inUse')"
      />
      <SearchBox v-model="search" :label="t('search')" />
    </template>
    <PagedTable
      :label="title"
      :pages="items"
      :empty="t('noItems')"
      :columns="[
        {
          label: t('name'),
          text: (it) => it.name,
          note: (it) => it.code,
          badges: (it) => [
            it.isService && 'SERVICE',
            it.archivedAt ? 'ARCHIVED' : it.lowStock && 'LOW_STOCK',
          ],
        },
        { label: t('stock'), strong: true, number: (it) => !it.isService && it.stock },
        { label: t('reorderLevel'), number: (it) => !it.isService && it.reorderLevel },
        { label: t('cost'), money: (it) => it.cost },
        { label: t('price'), money: (it) => it.price },
        { label: t('actions'), actions: itemActions },
      ]"
    />
  </TitledSection>
</template>
