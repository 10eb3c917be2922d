<script setup lang="ts" generic="Row extends object">
import type { Pages } from '@/graph/pages';
import type { Column } from './column';
import DataTable from './DataTable.vue';
import PagedList from './PagedList.vue';

defineProps<{
  label: string;
  pages: Pages<Row>;
  columns: Column<Row>[];
  empty: string;
  currency?: string;
}>();
</script>

<template>
  <PagedList v-slot="{ rows }" :pages="pages">
    <DataTable :label="label" :rows="rows" :columns="columns" :empty="empty" :currency="currency" />
  </PagedList>
</template>
