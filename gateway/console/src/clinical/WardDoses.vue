<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import { patientName, place } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import { doseActions } from './doses';
import { directions, orderName } from './orders';
import { t } from './phrases';

const { ward } = defineProps<{ ward: string; label: string }>();
const query = useQuery(api.DosesDue, () => ({ ward }));
</script>

<template>
  <QueryState v-slot="{ data }" :query="query">
    <DataTable
      :label="label"
      :rows="data.dosesDue"
      :empty="t('noneDue')"
      :columns="[
        { label: t('due'), time: (it) => it.dueAt, badges: (it) => [it.overdue && 'OVERDUE'] },
        { label: t('bed'), text: (it) => place(it.admission.location) },
        {
          label: t('patient'),
          text: (it) => patientName(it.admission.patient),
          to: (it) => `/stays/${it.admission.id}/orders`,
          note: (it) => it.admission.patient.mrn,
        },
        {
          label: t('order'),
          text: (it) => orderName(it.medicalOrder),
          note: (it) => directions(it.medicalOrder),
        },
        { label: t('actions'), actions: (it) => doseActions(it.medicalOrder, it.admission) },
      ]"
    />
  </QueryState>
</template>
