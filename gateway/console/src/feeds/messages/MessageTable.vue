<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { patientName } from '@/locale/format';
import PagedTable from '@/tables/PagedTable.vue';
import { triggerName } from '../vocabulary';
import { t } from './phrases';

const { filters } = defineProps<{ label: string; filters: api.MessageLogQueryVariables }>();
const messages = usePages(
  api.MessageLog,
  () => filters,
  (data) => data.adtMessages,
);
</script>

<template>
  <PagedTable
    :label="label"
    :pages="messages"
    :empty="t('noMessages')"
    :columns="[
      { label: t('type'), text: (it) => triggerName(it.trigger), to: (it) => `/messages/${it.id}` },
      { label: t('received'), time: (it) => it.receivedAt },
      { label: t('sender'), text: (it) => it.source?.application },
      { label: t('controlId'), text: (it) => it.controlId },
      { label: t('patient'), text: (it) => patientName(it.patient), note: (it) => it.patient?.mrn },
      {
        label: t('stay'),
        text: (it) => it.admission?.visitNumber,
        to: (it) => `/stays/${it.admission?.id}`,
      },
      {
        label: t('outcome'),
        badges: (it) => [it.applied ? 'APPLIED' : 'NOT_APPLIED', it.original && 'MENDED'],
        note: ({ warnings }) => warnings.length > 0 && t('remarks', { count: warnings.length }),
      },
    ]"
  />
</template>
