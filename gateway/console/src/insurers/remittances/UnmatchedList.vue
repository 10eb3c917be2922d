<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { day } from '@/locale/format';
import PagedTable from '@/tables/PagedTable.vue';
import { payerColumn } from '../naming';
import { t } from './phrases';
import { unmatchedColumns } from './unmatched';

const { payerCode = undefined } = defineProps<{ payerCode?: string }>();
const money = usePages(
  api.UnmatchedMoney,
  () => ({ payerCode }),
  (data) => data.unmatchedMoney,
);
const columns = computed(() =>
  unmatchedColumns(
    payerColumn((it) => it.payer),
    {
      label: t('remittance'),
      text: (it) => it.remittance.traceNumber,
      to: (it) => `/remittances/${it.remittance.id}`,
      note: (it) => day(it.remittance.paidOn),
    },
  ),
);
</script>

<template>
  <PagedTable :label="t('unmatched')" :pages="money" :empty="t('allMatched')" :columns="columns" />
</template>
