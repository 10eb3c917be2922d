<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import { t } from './phrases';
import { registerPatient } from './registering';

const title = useTitle();
const { search } = useFilters({ search: '' });
const patients = usePages(
  api.PatientRows,
  () => ({ search: search.value || null }),
  (data) => data.patients,
);
</script>

<template>
  <TitledSection main :title="title" :actions="[registerPatient()]">
    <template #filters><SearchBox v-model="search" :label="t('find')" /></template>
    <PagedTable
      :label="title"
      :pages="patients"
      :empty="t(search ? 'noneFound' : 'none')"
      :columns="[
        {
          label: t('name'),
          text: (it) => patientName(it) || it.mrn,
          to: (it) => `/patients/${it.id}`,
        },
        { label: t('birthDate'), day: (it) => it.birthDate },
        { label: t('mrn'), text: (it) => it.mrn },
        { label: t('healthNumber'), text: (it) => it.healthNumber },
        { label: t('phone'), text: (it) => it.phone },
      ]"
    />
  </TitledSection>
</template>
