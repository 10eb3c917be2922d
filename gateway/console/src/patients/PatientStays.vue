<script setup lang="ts">
import { settle } from '@/checkout/settling';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { term } from '@/locale/terms';
import { useViewer } from '@/sign-in/viewer';
import PagedTable from '@/tables/PagedTable.vue';
import { stayColumns } from '@/wards/stay-columns';
import { t } from './phrases';

const { id } = defineProps<{ id: string }>();
const bills = useViewer().may('billing:read');
const stays = usePages(
  api.Stays,
  () => ({ patientId: id, bills }),
  (data) => data.admissions,
);
</script>

<template>
  <PagedTable
    :label="t('stays')"
    :pages="stays"
    :empty="t('noStays')"
    :columns="[
      {
        label: t('visit'),
        text: (it) => it.visitNumber,
        to: (it) => `/stays/${it.id}`,
        note: (it) => term(it.type),
      },
      ...stayColumns(bills),
      { label: t('actions'), actions: (it) => [settle(it)] },
    ]"
  />
</template>
