<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import { saveClient } from './parties';
import PartnerList from './PartnerList.vue';
import { t } from './phrases';
import { addSite } from './sites';

const title = useTitle();
const { search } = useFilters({ search: '' });
const clients = usePages(
  api.Clients,
  () => ({ search: search.value || null }),
  (data) => data.clients,
);
</script>

<template>
  <TitledSection main :title="title" :actions="[saveClient()]">
    <template #filters><SearchBox v-model="search" :label="t('search')" /></template>
    <PagedTable
      :label="title"
      :pages="clients"
      :empty="t('noClients')"
      :columns="[
        {
          label: t('name'),
          text: (it) => it.name,
          to: (it) => `/clients/${it.id}`,
          note: (it) => it.mentionsLegales.ville,
        },
        { label: t('siren'), text: (it) => it.mentionsLegales.siren },
        { label: t('sites'), text: (it) => joined(it.sites.map(({ name }) => name)) },
        { label: t('feeRate'), percent: (it) => it.tauxHonoraires },
        { label: t('actions'), actions: (it) => [addSite(it), saveClient(it)] },
      ]"
    />
    <PartnerList :search="search" />
  </TitledSection>
</template>
