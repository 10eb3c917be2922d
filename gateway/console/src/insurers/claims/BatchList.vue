<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { usePages } from '@/graph/pages';
import PagedTable from '@/tables/PagedTable.vue';
import { payerColumn } from '../naming';
import { saveX12 } from './claiming';
import { t } from './phrases';

type Batch = api.ClaimBatchesQuery['payerClaimBatches']['nodes'][number];

const { payerCode = undefined } = defineProps<{ payerCode?: string }>();
const batches = usePages(
  api.ClaimBatches,
  () => ({ payerCode }),
  (data) => data.payerClaimBatches,
);

const download = ({ number }: Batch): Action =>
  action({
    label: t('download'),
    isReadOnly: true,
    run: async () =>
      saveX12(number, (await read(api.ClaimBatchFile, { number })).payerClaimBatch?.x12),
  });
</script>

<template>
  <PagedTable
    :label="t('batches')"
    :pages="batches"
    :empty="t('batchesEmpty')"
    :columns="[
      { label: t('number'), text: (it) => it.number },
      payerColumn((it: Batch) => it.payer),
      { label: t('date'), time: (it) => it.madeAt },
      { label: t('payerClaims'), number: (it) => it.payerClaims.length },
      { label: t('actions'), actions: (it) => [download(it)] },
    ]"
  />
</template>
