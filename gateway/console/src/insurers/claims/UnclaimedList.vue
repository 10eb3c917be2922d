<script setup lang="ts">
import ActionButtons from '@/forms/ActionButtons.vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { daysAgo } from '@/locale/format';
import PagedTable from '@/tables/PagedTable.vue';
import { invoiceColumn, payerColumn } from '../naming';
import { claimPath, claimStates } from './claim';
import { makeClaim, makeClaims } from './claiming';
import { t } from './phrases';

type Share = api.UnclaimedFragment;

const { name, payerCode = undefined } = defineProps<{
  name: 'toClaim' | 'nearLimit';
  payerCode?: string;
}>();
const shares = usePages(
  name === 'toClaim' ? api.ReadyToClaim : api.NearFilingLimit,
  () => ({ payerCode }),
  (data) => data.unclaimed,
);
</script>

<template>
  <PagedTable
    :label="t(name)"
    :pages="shares"
    :empty="t(`${name}Empty`)"
    :columns="[
      invoiceColumn((it: Share) => it.invoice),
      payerColumn((it: Share) => it.payer),
      { label: t('issued'), time: (it) => it.invoice.issuedAt },
      {
        label: t('fileBy'),
        day: (it) => it.fileBy,
        badges: ({ fileBy }) => [!!fileBy && fileBy < daysAgo(0) && 'OVERDUE'],
      },
      {
        label: t('claim'),
        when: name === 'nearLimit',
        text: (it) => it.payerClaim?.number,
        to: ({ payerClaim }) => payerClaim && claimPath(payerClaim),
        badges: ({ payerClaim }) => (payerClaim ? claimStates(payerClaim) : []),
      },
      { label: t('expected'), strong: true, money: (it) => it.due },
      { label: t('actions'), actions: (it) => (it.payerClaim ? [] : [makeClaim(it.invoice.id)]) },
    ]"
  />
  <ActionButtons
    v-if="name === 'toClaim' && (shares.page?.totalCount ?? 0) > 1"
    :actions="[makeClaims(shares.all)]"
  />
</template>
