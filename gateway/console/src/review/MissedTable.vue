<script setup lang="ts">
import * as api from '@/generated/api';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

defineProps<{ rows: api.MissedFragment[]; withStay?: boolean }>();
</script>

<template>
  <DataTable
    :label="t('missed')"
    :rows="rows"
    :empty="t('noneMissed')"
    :columns="[
      { label: t('date'), day: (it) => it.date },
      {
        label: t('stay'),
        when: withStay,
        text: (it) => it.admission.visitNumber,
        to: (it) => `/stays/${it.admission.id}/review`,
      },
      { label: t('description'), text: (it) => it.description },
      { label: t('cause'), badges: (it) => [it.cause] },
      { label: t('amount'), money: (it) => it.amount },
    ]"
  />
</template>
