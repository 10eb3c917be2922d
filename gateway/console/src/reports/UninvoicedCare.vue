<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { usePages } from '@/graph/pages';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { daysAgo, patientName } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import { csvAction } from './csv';
import DayPicker from './DayPicker.vue';
import { useDepartmentName } from './departments';
import { filtered } from './links';
import NarrowedTo from './NarrowedTo.vue';
import { t } from './phrases';
import { sumOf } from './sums';

type Department = api.UninvoicedCareQuery['uninvoicedCare'][number];
type Bill = api.UninvoicedBillsQuery['uninvoicedBills']['nodes'][number];

const title = useTitle();
const departmentName = useDepartmentName();
const { on, department } = useFilters({ on: daysAgo(0), department: unset<string>() });
const care = useQuery(api.UninvoicedCare, () => ({ on: on.value }));
const departments = computed(() => care.data?.uninvoicedCare ?? []);
const allDepartments = async (): Promise<Department[]> =>
  (await read(api.UninvoicedCare, { on: on.value })).uninvoicedCare;
const bills = usePages(
  api.UninvoicedBills,
  () => ({ on: on.value, department: department.value }),
  (data) => data.uninvoicedBills,
);

const amounts = (): Column<Department | Bill>[] => [
  { label: t('notInvoiced'), money: (it) => it.amount, strong: true },
  { label: t('earlierPeriods'), money: (it) => it.earlierPeriods },
  { label: t('toCredit'), money: (it) => it.toCredit },
];
const departmentColumns = computed((): Column<Department>[] => [
  {
    label: t('DEPARTMENT'),
    text: (it) => (it.department === null ? t('noDepartment') : departmentName(it.department)),
    to: (it) =>
      it.department && filtered('/uninvoiced', { on: on.value, department: it.department }),
  },
  ...amounts(),
]);
const billColumns = computed((): Column<Bill>[] => [
  {
    label: t('patient'),
    text: (it) => patientName(it.patient),
    to: ({ patient }) => patient && `/ageing/${patient.id}`,
  },
  { label: t('mrn'), text: (it) => it.patient?.mrn },
  {
    label: t('stay'),
    text: (it) => it.admission?.visitNumber,
    to: ({ admission }) => admission && `/stays/${admission.id}/review`,
  },
  ...amounts(),
]);
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="[csvAction(`not-invoiced-${on}`, departmentColumns, allDepartments)]"
  >
    <template #filters><DayPicker v-model="on" :label="t('atEndOf')" /></template>
    <p class="note">{{ t('uninvoicedMeaning') }}</p>
    <QueryState :query="care">
      <FactList
        layout="figures"
        :of="departments"
        :facts="[
          { label: t('notInvoiced'), money: (all) => sumOf(all, (it) => it.amount) },
          { label: t('toCredit'), money: (all) => sumOf(all, (it) => it.toCredit) },
        ]"
      />
      <DataTable
        :label="t('byDepartment')"
        :rows="departments"
        :columns="departmentColumns"
        :empty="t('allInvoiced')"
      />
    </QueryState>
    <TitledSection
      v-if="departments.length > 0"
      :title="t('byPatient')"
      :actions="[csvAction(`not-invoiced-by-patient-${on}`, billColumns, bills.all)]"
    >
      <NarrowedTo :what="departmentName(department ?? '')" @widen="department = undefined" />
      <PagedTable
        :label="t('byPatient')"
        :pages="bills"
        :columns="billColumns"
        :empty="t('allInvoiced')"
      />
    </TitledSection>
  </TitledSection>
</template>
