<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import PagedTable from '@/tables/PagedTable.vue';
import FileDrop from './FileDrop.vue';
import { t } from './phrases';

const title = useTitle();
const runs = usePages(
  api.ClaimRuns,
  () => ({}),
  (data) => data.claimRuns,
);
</script>

<template>
  <TitledSection main :title="title">
    <FileDrop />
    <PagedTable
      :label="title"
      :pages="runs"
      :empty="t('noRuns')"
      :columns="[
        { label: t('file'), text: (it) => it.fileName, to: (it) => `/claims/${it.id}` },
        { label: t('started'), time: (it) => it.startedAt },
        { label: t('by'), text: (it) => it.startedByName },
        { label: t('status'), badges: (it) => [it.status] },
        { label: t('rows'), number: (it) => it.rowCount },
      ]"
    />
  </TitledSection>
</template>
