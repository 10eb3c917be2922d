<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import BillingPreview from './BillingPreview.vue';
import { factureColumns } from './facture';
import FeeCalculation from './FeeCalculation.vue';
import { CURRENCY, t } from './phrases';
import { isOpen, workflowActions } from './workflow';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.Reclamation, () => ({ id }));
const calculation = computed(
  () =>
    query.data?.reclamation?.factures.find((it) => it.status !== 'ANNULEE' && it.calculation)
      ?.calculation,
);
</script>

<template>
  <QueryState v-slot="{ data: { reclamation } }" :query="query">
    <TitledSection
      v-if="reclamation"
      main
      :title="joined([t('reclamation'), reclamation.reference], ' ')"
      :states="[reclamation.status]"
      :actions="workflowActions(reclamation)"
    >
      <FactList
        layout="details"
        :of="reclamation"
        :currency="CURRENCY"
        :facts="[
          { label: t('client'), text: (it) => it.client.name },
          { label: t('site'), text: (it) => it.site.name },
          { label: t('type'), term: (it) => it.type },
          { label: t('expected'), money: (it) => it.montantAttendu },
          {
            label: t('approved'),
            when: !!reclamation.approbation,
            money: (it) => it.approbation?.montant,
            note: (it) => it.approbation?.userName,
          },
        ]"
      />
      <div class="columns">
        <BillingPreview v-if="isOpen(reclamation)" :id="id" />
        <TitledSection v-else-if="calculation" :title="t('calculation')"
          ><FeeCalculation :calculation="calculation"
        /></TitledSection>
        <TitledSection :title="t('history')">
          <DataTable
            :label="t('history')"
            :rows="reclamation.history"
            empty=""
            :columns="[
              { label: t('time'), time: (it) => it.at },
              { label: t('status'), badges: (it) => [it.to] },
              { label: t('by'), text: (it) => it.userName, note: (it) => it.motif },
            ]"
          />
        </TitledSection>
      </div>
      <TitledSection :title="t('factures')">
        <DataTable
          :label="t('factures')"
          :rows="reclamation.factures"
          :empty="t('noFactures')"
          :currency="CURRENCY"
          :columns="factureColumns()"
        />
      </TitledSection>
    </TitledSection>
  </QueryState>
</template>
