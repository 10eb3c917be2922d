<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import TermFilter from '@/tables/TermFilter.vue';
import CommissionList from './CommissionList.vue';
import { factureColumns } from './facture';
import FeeReconciliation from './FeeReconciliation.vue';
import { CURRENCY, t } from './phrases';

const title = useTitle();
const { status } = useFilters({ status: unset<api.FactureStatus>() });
const queue = usePages(
  api.ReviewQueue,
  () => ({}),
  (data) => data.factureReviewQueue,
);
const factures = usePages(
  api.Factures,
  () => ({ status: status.value }),
  (data) => data.factures,
);
</script>

<template>
  <TitledSection main :title="title">
    <ScreenTabs
      :tabs="[
        { name: 'fees', label: t('fees') },
        { name: 'commissions', label: t('commissions') },
        { name: 'reconciliation', label: t('reconciliation') },
      ]"
    >
      <template #fees>
        <TitledSection :title="t('queue')">
          <PagedTable
            :label="t('queue')"
            :pages="queue"
            :empty="t('emptyQueue')"
            :currency="CURRENCY"
            :columns="factureColumns()"
          />
        </TitledSection>
        <TitledSection :title="t('allFactures')">
          <template #filters
            ><TermFilter
              v-model="status"
              :label="t('status')"
              :values="Object.values(api.FactureStatus)"
          /></template>
          <PagedTable
            :label="t('allFactures')"
            :pages="factures"
            :empty="t('noFactures')"
            :currency="CURRENCY"
            :columns="factureColumns()"
          />
        </TitledSection>
      </template>
      <template #commissions><CommissionList /></template>
      <template #reconciliation><FeeReconciliation /></template>
    </ScreenTabs>
  </TitledSection>
</template>
