<script setup lang="ts">
import * as api from '@/generated/api';
import { looseTerm } from '@/locale/terms';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

defineProps<{ rows: api.MissedFragment[]; withStay?: boolean }>();

/** The graph names an order that has no item by its category's enum value. */
const described = ({ cause, description }: api.MissedFragment): string =>
  cause === 'ORDER_NOT_LINKED' ? description.replace(/^[A-Z_]+\b/, looseTerm) : description;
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
      { label: t('description'), text: described },
      { label: t('cause'), badges: (it) => [it.cause] },
      { label: t('amount'), money: (it) => it.amount },
    ]"
  />
</template>
