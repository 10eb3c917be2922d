<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { addCommission, commissionActions } from './commissions';
import { CURRENCY, t } from './phrases';

const { status } = useFilters({ status: unset<api.FacturePartenaireStatus>() });
const commissions = usePages(
  api.Commissions,
  () => ({ status: status.value }),
  (data) => data.facturesPartenaires,
);
</script>

<template>
  <TitledSection :title="t('commissions')" :actions="[addCommission()]">
    <template #filters>
      <TermFilter
        v-model="status"
        :label="t('status')"
        :values="Object.values(api.FacturePartenaireStatus)"
      />
    </template>
    <PagedTable
      :label="t('commissions')"
      :pages="commissions"
      :empty="t(status ? 'noMatch' : 'noCommissionsYet')"
      :currency="CURRENCY"
      :columns="[
        {
          label: t('partner'),
          text: (it) => it.apporteurAffaire.name,
          note: (it) => it.numeroDossier,
        },
        {
          label: t('description'),
          text: (it) => it.facture?.numero ?? it.libelle,
          to: ({ facture }) => facture && `/factures/${facture.id}`,
          note: (it) => it.facture && it.libelle,
        },
        { label: t('date'), day: (it) => it.dateEmission },
        { label: t('status'), badges: (it) => [it.status] },
        { label: t('totalHt'), money: (it) => it.montantHt },
        { label: t('totalTtc'), strong: true, money: (it) => it.montantTtc },
        { label: t('actions'), actions: commissionActions },
      ]"
    />
  </TitledSection>
</template>
