<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { term } from '@/locale/terms';
import { useTitle } from '@/shell/use-title';
import { useViewer } from '@/sign-in/viewer';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { admit } from './arrivals';
import DoubtfulStays from './DoubtfulStays.vue';
import { t } from './phrases';
import { stayColumns, whoseStay } from './stay-columns';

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
    <template v-if="$route.query.tab !== 'doubts'" #filters>
      <TermFilter
        v-model="status"
        :label="t('status')"
        :values="Object.values(api.AdmissionStatus)"
      />
      <SearchBox v-model="search" :label="t('findStay')" />
    </template>
    <ScreenTabs
      :tabs="[
        { name: 'all', label: t('all') },
        { name: 'doubts', label: t('inDoubt'), permission: 'stay:review' },
      ]"
    >
      <template #all
        ><PagedTable
          :label="title"
          :pages="stays"
          :empty="t('noStays')"
          :columns="[
            whoseStay(),
            { label: t('visit'), text: (it) => it.visitNumber, note: (it) => term(it.type) },
            ...stayColumns(bills),
          ]"
      /></template>
      <template #doubts><DoubtfulStays /></template>
    </ScreenTabs>
  </TitledSection>
</template>
