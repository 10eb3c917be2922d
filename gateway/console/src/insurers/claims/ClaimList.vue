<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { joined } from '@/locale/format';
import type { Column } from '@/tables/column';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { claimStates, gapInWords, namingColumns } from './claim';
import { replaceClaim } from './claiming';
import { t } from './phrases';

type Row = api.ClaimRowFragment;

const WORKLISTS = {
  toMend: 'WITH_PROBLEMS',
  toSend: 'READY_TO_SEND',
  unanswered: 'UNANSWERED',
  outOfDate: 'OUT_OF_DATE',
  every: null,
} as const;

const { name, payerCode = undefined } = defineProps<{
  name: keyof typeof WORKLISTS;
  payerCode?: string;
}>();
const { status } = useFilters({ status: unset<api.PayerClaimStatus>() });
const claims = usePages(
  api.PayerClaims,
  () => ({ payerCode, worklist: WORKLISTS[name], status: name === 'every' ? status.value : null }),
  (data) => data.payerClaims,
);

const columns = computed((): Column<Row>[] => {
  const isUnsent = name === 'toMend' || name === 'toSend';
  const currency = (it: Row): string => it.currency;
  return [
    ...namingColumns((it: Row) => it),
    {
      label: t('blocks'),
      when: name === 'toMend',
      text: (it) => joined(it.gaps.map(gapInWords), ' '),
    },
    { label: t('status'), when: name === 'every' || name === 'outOfDate', badges: claimStates },
    { label: t('fileBy'), when: isUnsent, day: (it) => it.fileBy },
    { label: t('sent'), when: !isUnsent, time: (it) => it.sentAt },
    { label: t('total'), currency, money: (it) => it.total },
    { label: t('expected'), currency, strong: true, money: (it) => it.estimate },
    { label: t('actions'), when: name === 'outOfDate', actions: (it) => [replaceClaim(it)] },
  ];
});
</script>

<template>
  <TermFilter
    v-if="name === 'every'"
    v-model="status"
    :label="t('status')"
    :values="Object.values(api.PayerClaimStatus)"
  />
  <PagedTable :label="t(name)" :pages="claims" :empty="t(`${name}Empty`)" :columns="columns" />
</template>
