<script setup lang="ts">
import type { Action } from '@/forms/action';
import type { LikelyDuplicatesQuery } from '@/generated/api';
import { patientName } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

defineProps<{
  found: LikelyDuplicatesQuery['likelyDuplicates'];
  use: (patientId: string) => Action;
}>();
</script>

<template>
  <DataTable
    :label="t('duplicates')"
    :rows="found"
    empty=""
    :columns="[
      { label: t('patient'), text: (it) => patientName(it.patient), note: (it) => it.patient.mrn },
      { label: t('birthDate'), day: (it) => it.patient.birthDate },
      { label: t('inCommon'), badges: (it) => it.reasons },
      { label: t('actions'), actions: (it) => [use(it.patient.id)] },
    ]"
  />
</template>
