<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { billAccepted } from './batch';
import { CURRENCY, t } from './phrases';
import { openReclamation } from './workflow';

const title = useTitle();
const { status } = useFilters({ status: unset<api.ReclamationStatus>() });
const reclamations = usePages(
  api.Reclamations,
  () => ({ status: status.value }),
  (data) => data.reclamations,
);
</script>

<template>
  <TitledSection main :title="title" :actions="[billAccepted(), openReclamation()]">
    <template #filters
      ><TermFilter
        v-model="status"
        :label="t('status')"
        :values="Object.values(api.ReclamationStatus)"
    /></template>
    <PagedTable
      :label="title"
      :pages="reclamations"
      :empty="t('none')"
      :currency="CURRENCY"
      :columns="[
        {
          label: t('reference'),
          text: (it) => it.reference ?? t('reclamation'),
          to: (it) => `/reclamations/${it.id}`,
        },
        { label: t('client'), text: (it) => it.client.name, note: (it) => it.site.name },
        { label: t('type'), term: (it) => it.type },
        { label: t('opened'), time: (it) => it.createdAt },
        { label: t('status'), badges: (it) => [it.status] },
        { label: t('expected'), money: (it) => it.montantAttendu },
      ]"
    />
  </TitledSection>
</template>
