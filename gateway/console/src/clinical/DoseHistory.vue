<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { joined } from '@/locale/format';
import PagedTable from '@/tables/PagedTable.vue';
import { strike } from './doses';
import { t } from './phrases';

const { orderId } = defineProps<{ orderId: string }>();
const doses = usePages(
  api.OrderDoses,
  () => ({ id: orderId }),
  (data) => data.medicalOrder?.administrations,
);
</script>

<template>
  <PagedTable
    :label="t('doses')"
    :pages="doses"
    :empty="t('noDoses')"
    :columns="[
      { label: t('time'), time: (it) => it.administeredAt },
      {
        label: t('status'),
        badges: (it) => [
          it.status,
          it.struckBy ? 'STRUCK' : it.billable && 'BILLABLE',
          it.late && 'LATE',
          ...it.confirmedWarnings,
        ],
      },
      { label: t('quantity'), number: (it) => it.quantity },
      { label: t('by'), text: (it) => it.administeredByName },
      { label: t('notes'), text: (it) => joined([it.notes, it.reason]) },
      {
        label: t('actions'),
        actions: (it) => (it.struckBy || it.status === 'STRIKE' ? [] : [strike(it)]),
      },
    ]"
  />
</template>
