<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import PagedTable from '@/tables/PagedTable.vue';
import { payerColumn } from '../naming';
import { t } from './phrases';

const { filters } = defineProps<{ filters: api.RemittancesQueryVariables }>();
const remittances = usePages(
  api.Remittances,
  () => filters,
  (data) => data.remittances,
);
</script>

<template>
  <PagedTable
    :label="t('remittances')"
    :pages="remittances"
    :empty="t(Object.values(filters).some(Boolean) ? 'noMatch' : 'none')"
    :columns="[
      { label: t('trace'), text: (it) => it.traceNumber, to: (it) => `/remittances/${it.id}` },
      payerColumn((it: api.RemittanceHeadFragment) => it.payer),
      { label: t('paidOn'), day: (it) => it.paidOn },
      { label: t('postedAt'), time: (it) => it.postedAt, note: (it) => it.postedByName },
      { label: t('amount'), strong: true, currency: (it) => it.currency, money: (it) => it.amount },
    ]"
  />
</template>
