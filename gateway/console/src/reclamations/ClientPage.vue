<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import DataTable from '@/tables/DataTable.vue';
import { savePartner } from './parties';
import { t } from './phrases';
import { addSite, shareActions, siteActions } from './sites';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.ClientSites, () => ({ id }));
</script>

<template>
  <QueryState v-slot="{ data: { client } }" :query="query">
    <TitledSection
      v-if="client"
      main
      :title="client.name"
      :actions="[savePartner(), addSite(client)]"
    >
      <EmptyState v-if="client.sites.length === 0" :message="t('noSites')" />
      <TitledSection
        v-for="site in client.sites"
        :key="site.id"
        :title="site.name"
        :actions="siteActions(site)"
      >
        <DataTable
          :label="site.name"
          :rows="site.apporteurs"
          :empty="t('noShares')"
          :columns="[
            { label: t('partner'), text: (it) => it.apporteurAffaire.name },
            { label: t('commissionRate'), percent: (it) => it.tauxCommission },
            { label: t('actions'), actions: (it) => shareActions(site, it) },
          ]"
        />
      </TitledSection>
    </TitledSection>
  </QueryState>
</template>
