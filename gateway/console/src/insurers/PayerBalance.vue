<script setup lang="ts">
import ActionButtons from '@/forms/ActionButtons.vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import FactList from '@/tables/FactList.vue';
import { creditActions } from './credit';
import { t } from './phrases';

const { payer } = defineProps<{ payer: api.PayerNameFragment }>();
const query = useQuery(api.PayerBalance, () => ({ code: payer.code }));
</script>

<template>
  <QueryState v-slot="{ data: { payerStatement } }" :query="query">
    <FactList
      layout="figures"
      :of="payerStatement"
      :facts="[
        { label: t('owesToday'), money: (it) => it.due },
        { label: t('credit'), money: (it) => it.credit },
        { label: t('balance'), strong: true, money: (it) => it.balance },
      ]"
    />
    <ActionButtons :actions="creditActions({ payer, available: payerStatement.credit })" />
  </QueryState>
</template>
