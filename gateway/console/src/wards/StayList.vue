<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName, place } from '@/locale/format';
import { term } from '@/locale/terms';
import { useTitle } from '@/shell/use-title';
import { useViewer } from '@/sign-in/viewer';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { admit } from './arrivals';
import { t } from './phrases';

const title = useTitle();
const bills = useViewer().may('billing:read');
const { search, status } = useFilters({ search: '', status: unset<api.AdmissionStatus>() });
const stays = usePages(
  api.Stays,
  () => ({ status: status.value, search: search.value || null, bills }),
  (data) => data.admissions,
);
</script>

<template>
  <TitledSection main :title="title" :actions="[admit()]">
    <template #filters>
      <TermFilter
        v-model="status"
        :label="t('status')"
        :values="Object.values(api.AdmissionStatus)"
      />
      <SearchBox v-model="search" :label="t('findStay')" />
    </template>
    <PagedTable
      :label="title"
      :pages="stays"
      :empty="t('noStays')"
      :columns="[
        {
          label: t('patient'),
          text: (it) => patientName(it.patient),
          to: (it) => `/stays/${it.id}`,
          note: (it) => it.patient.mrn,
        },
        { label: t('visit'), text: (it) => it.visitNumber, note: (it) => term(it.type) },
        { label: t('bed'), text: (it) => place(it.location) },
        { label: t('admitted'), time: (it) => it.admittedAt },
        { label: t('discharged'), time: (it) => it.dischargedAt },
        { label: t('status'), badges: (it) => [it.status] },
        { label: t('total'), when: bills, money: (it) => it.runningBill?.total },
        {
          label: t('toCollect'),
          when: bills,
          strong: true,
          money: (it) => it.runningBill?.toCollect,
        },
      ]"
    />
  </TitledSection>
</template>
