<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import PagedTable from '@/tables/PagedTable.vue';
import { namingColumns } from './claim';
import { t } from './phrases';
import { acceptUnderpayment, settlingActions } from './settling';

type Underpayment = api.UnderpaymentsQuery['underpayments']['nodes'][number];

const { payerCode = undefined } = defineProps<{ payerCode?: string }>();
const underpayments = usePages(
  api.Underpayments,
  () => ({ payerCode }),
  (data) => data.underpayments,
);
</script>

<template>
  <PagedTable
    :label="t('underpaid')"
    :pages="underpayments"
    :empty="t('underpaidEmpty')"
    :columns="[
      ...namingColumns((it: Underpayment) => it.payerClaim),
      { label: t('expected'), money: (it) => it.estimate },
      { label: t('paid'), money: (it) => it.paid },
      { label: t('shortfall'), strong: true, money: (it) => it.shortfall },
      { label: t('stillDue'), money: (it) => it.payerClaim.due },
      {
        label: t('actions'),
        actions: (it) => [
          acceptUnderpayment(it.payerClaim, it.shortfall),
          ...settlingActions(it.payerClaim),
        ],
      },
    ]"
  />
</template>
