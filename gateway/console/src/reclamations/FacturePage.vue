<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { addCommission, commissionActions } from './commissions';
import { factureActions, factureStates } from './facture';
import FeeCalculation from './FeeCalculation.vue';
import { legalDetails } from './parties';
import { CURRENCY, t } from './phrases';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.Facture, () => ({ id }));
</script>

<template>
  <QueryState v-slot="{ data: { facture } }" :query="query">
    <TitledSection
      v-if="facture"
      main
      :title="facture.numero"
      :states="factureStates(facture)"
      :actions="factureActions(facture)"
    >
      <FactList
        layout="details"
        :of="facture"
        :facts="[
          { label: t('client'), text: (it) => it.client.name },
          { label: t('description'), text: (it) => it.libelle, note: (it) => it.motif },
          {
            label: t('reclamation'),
            text: (it) => it.reclamation && (it.reclamation.reference ?? t('reclamation')),
            to: (it) => `/reclamations/${it.reclamation?.id}`,
          },
          {
            label: t('original'),
            when: !!facture.original,
            text: (it) => it.original?.numero,
            to: (it) => `/factures/${it.original?.id}`,
          },
          { label: t('date'), day: (it) => it.dateEmission },
          { label: t('dueOn'), day: (it) => it.dateEcheance },
          { label: t('paid'), day: (it) => it.datePaiement },
        ]"
      />
      <FactList
        layout="figures"
        :of="facture"
        :currency="CURRENCY"
        :facts="[
          { label: t('totalHt'), money: (it) => it.totalHt },
          { label: t('tax'), money: (it) => it.totalTva },
          { label: t('totalTtc'), money: (it) => it.totalTtc },
          { label: t('toPay'), strong: true, money: (it) => it.resteARegler },
        ]"
      />
      <WarningList
        :warnings="[
          ...facture.anomalies,
          facture.mentionsManquantes.length > 0 &&
            t('missingMentions', { names: legalDetails(facture.mentionsManquantes) }),
        ]"
      />
      <div class="columns">
        <TitledSection v-if="facture.calculation" :title="t('calculation')"
          ><FeeCalculation :calculation="facture.calculation"
        /></TitledSection>
        <TitledSection :title="t('commissions')" :actions="[addCommission(facture)]">
          <DataTable
            :label="t('commissions')"
            :rows="facture.facturesPartenaires"
            :empty="t('noCommissions')"
            :currency="CURRENCY"
            :columns="[
              {
                label: t('partner'),
                text: (it) => it.apporteurAffaire.name,
                note: (it) => it.numeroDossier,
              },
              { label: t('status'), badges: (it) => [it.status] },
              { label: t('totalTtc'), money: (it) => it.montantTtc },
              { label: t('actions'), actions: commissionActions },
            ]"
          />
        </TitledSection>
      </div>
    </TitledSection>
  </QueryState>
</template>
