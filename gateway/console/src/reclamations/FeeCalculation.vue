<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { isPositive, percent } from '@/locale/format';
import type { Column } from '@/tables/column';
import FactList from '@/tables/FactList.vue';
import { CURRENCY, t } from './phrases';

const { calculation } = defineProps<{ calculation: api.CalculationFragment }>();

const facts = computed((): Column<api.CalculationFragment>[] => [
  { label: t('degrevement'), money: (it) => it.totalDegrevement },
  { label: t('interets'), money: (it) => it.totalInteretMoratoire },
  {
    label: t('incidence'),
    when: isPositive(calculation.totalIncidenceCfe),
    money: (it) => it.totalIncidenceCfe,
  },
  { label: t('base'), strong: true, money: (it) => it.base },
  { label: t('fee', { rate: percent(calculation.tauxHonoraires) }), money: (it) => it.totalHt },
  { label: t('vat', { rate: percent(calculation.tauxTva) }), money: (it) => it.totalTva },
  { label: t('totalTtc'), strong: true, money: (it) => it.totalTtc },
  ...calculation.commissions.map(({ apporteurAffaire: { name }, tauxCommission, montantHt }) => ({
    label: t('commission', { name, rate: percent(tauxCommission) }),
    money: () => montantHt,
  })),
  { label: t('gap'), when: Number(calculation.ecart) !== 0, money: (it) => it.ecart },
]);
</script>

<template>
  <FactList layout="ledger" :of="calculation" :facts="facts" :currency="CURRENCY" />
</template>
