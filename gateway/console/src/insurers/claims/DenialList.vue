<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import PagedTable from '@/tables/PagedTable.vue';
import { adjustmentsInWords } from '../remittances/remitted';
import { namingColumns } from './claim';
import { t } from './phrases';
import { settlingActions } from './settling';

type Denial = api.DenialsQuery['denials']['nodes'][number];

const { payerCode = undefined } = defineProps<{ payerCode?: string }>();
const denials = usePages(
  api.Denials,
  () => ({ payerCode }),
  (data) => data.denials,
);
</script>

<template>
  <p v-if="denials.page?.nodes.length" class="note">{{ t('deniedAdvice') }}</p>
  <PagedTable
    :label="t('denied')"
    :pages="denials"
    :empty="t('deniedEmpty')"
    :columns="[
      ...namingColumns((it: Denial) => it.payerClaim),
      { label: t('reason'), text: (it) => adjustmentsInWords(it.reasons) },
      { label: t('stillDue'), strong: true, money: (it) => it.due },
      { label: t('actions'), actions: (it) => settlingActions(it.payerClaim) },
    ]"
  />
</template>
