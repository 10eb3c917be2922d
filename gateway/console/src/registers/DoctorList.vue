<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import { saveDepartment, saveDoctor } from './entries';
import { t } from './phrases';

const title = useTitle();
const register = useQuery(api.DoctorRegister, () => ({}));

const byName = <Entry extends { name: string }>(entries: Entry[]): Entry[] =>
  [...entries].sort((one, other) => one.name.localeCompare(other.name));
</script>

<template>
  <TitledSection main :title="title">
    <QueryState v-slot="{ data }" :query="register">
      <div class="columns">
        <TitledSection :title="t('departments')" :actions="[saveDepartment(data.departments)]">
          <DataTable
            :label="t('departments')"
            :rows="byName(data.departments)"
            :empty="t('noDepartments')"
            :columns="[
              {
                label: t('name'),
                text: (it) => it.name,
                badges: (it) => [!it.active && 'INACTIVE'],
              },
              { label: t('code'), text: (it) => it.code },
              { label: t('actions'), actions: (it) => [saveDepartment(data.departments, it)] },
            ]"
          />
        </TitledSection>
        <TitledSection :title="t('doctors')" :actions="[saveDoctor(data)]">
          <DataTable
            :label="t('doctors')"
            :rows="byName(data.doctors)"
            :empty="t('noDoctors')"
            :columns="[
              {
                label: t('name'),
                text: (it) => it.name,
                badges: (it) => [!it.active && 'INACTIVE'],
              },
              { label: t('code'), text: (it) => it.code },
              { label: t('department'), text: (it) => it.department?.name },
              { label: t('actions'), actions: (it) => [saveDoctor(data, it)] },
            ]"
          />
        </TitledSection>
      </div>
    </QueryState>
  </TitledSection>
</template>
