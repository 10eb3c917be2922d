<script setup lang="ts">
import { computed } from 'vue';
import { useRouter } from 'vue-router';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { day, joined, tenantLocale } from '@/locale/format';
import { looseTerm } from '@/locale/terms';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import FilterBar from '@/tables/FilterBar.vue';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import BarChart from './BarChart.vue';
import { csvAction } from './csv';
import { useDepartmentName } from './departments';
import { filtered } from './links';
import NarrowedTo from './NarrowedTo.vue';
import PeriodPicker from './PeriodPicker.vue';
import { monthName, monthWithin, periodOf } from './periods';
import { t } from './phrases';
import { isZero, sumOf } from './sums';

type Row = api.RevenueQuery['revenue'][number];

/** More bars than this cannot be told apart. The table has every row. */
const MOST_NAMED_BARS = 12;

const title = useTitle();
const departmentName = useDepartmentName();
const router = useRouter();
const { from, until, groupBy, by, department, category } = useFilters({
  ...periodOf('sinceThreeMonths'),
  groupBy: 'MONTH' as api.RevenueGrouping,
  by: 'ISSUE' as api.RevenueBasis,
  department: unset<string>(),
  category: unset<api.RevenueCategory>(),
});
const asked = computed(() => ({
  from: from.value,
  until: until.value,
  groupBy: groupBy.value,
  by: by.value,
  department: department.value,
  category: category.value,
}));
const query = useQuery(api.Revenue, () => asked.value);
const isOverTime = computed(() => groupBy.value === 'MONTH' || groupBy.value === 'DAY');

/** Until the answer comes, the rows are of another grouping, and their keys mean something else. */
const rows = computed(() => {
  const all = query.loading ? [] : (query.data?.revenue ?? []);
  return isOverTime.value
    ? all
    : all.toSorted((left, right) => Number(right.net) - Number(left.net));
});

/** The hospital's own currency first. */
const sections = computed(() =>
  [...new Set([tenantLocale.value.currency, ...rows.value.map((it) => it.currency)])]
    .map((currency) => ({ currency, rows: rows.value.filter((it) => it.currency === currency) }))
    .filter((it) => it.rows.length > 0),
);

function nameOf({ key, name }: Row): string {
  if (key === null) return t(groupBy.value === 'DEPARTMENT' ? 'noDepartment' : 'reclamations');
  const names = { MONTH: monthName, DAY: day, CATEGORY: looseTerm, DEPARTMENT: departmentName };
  return groupBy.value === 'CHARGE_CODE' ? joined([key, name]) : names[groupBy.value](key);
}

/** What a row narrows the report to. */
function within({ key }: Row): Record<string, string | undefined> | null {
  if (key === null || groupBy.value === 'CHARGE_CODE') return null;
  const narrower = {
    MONTH: () => ({ ...monthWithin(key, asked.value), groupBy: 'DAY' }),
    DAY: () => ({ from: key, until: key, groupBy: 'CHARGE_CODE' }),
    DEPARTMENT: () => ({ department: key, groupBy: 'CHARGE_CODE' }),
    CATEGORY: () => ({ category: key, groupBy: 'CHARGE_CODE' }),
  };
  return { ...asked.value, ...narrower[groupBy.value]() };
}

function detailOf(row: Row): string | null {
  const narrower = within(row);
  return narrower && filtered('/revenue', narrower);
}

/** The journal knows the day of issue and the department, and no category. */
const postingsOf =
  (account: api.LedgerAccount) =>
  (row: Row): string | null => {
    const narrower = within(row);
    if (!narrower || by.value !== 'ISSUE' || narrower.category) return null;
    return filtered('/journal', {
      from: narrower.from,
      until: narrower.until,
      department: narrower.department,
      account,
    });
  };

const columns = computed((): Column<Row>[] => {
  const currency = (it: Row): string => it.currency;
  return [
    { label: t(groupBy.value), text: nameOf, to: detailOf },
    { label: t('gross'), money: (it) => it.gross, currency, to: postingsOf('REVENUE') },
    {
      label: t('discounts'),
      money: (it) => it.discounts,
      currency,
      to: (it) => !isZero(it.discounts) && postingsOf('DISCOUNTS')(it),
    },
    { label: t('net'), money: (it) => it.net, currency, strong: true },
    { label: t('earlierPeriods'), money: (it) => it.earlierPeriods, currency },
  ];
});

/** A spreadsheet sorts a month or a day by its key, and not by its name. */
const fileColumns = computed((): Column<Row>[] =>
  columns.value.with(0, {
    label: t(groupBy.value),
    text: (it) => (isOverTime.value ? it.key : nameOf(it)),
  }),
);

const charted = (own: Row[]): Row[] => (isOverTime.value ? own : own.slice(0, MOST_NAMED_BARS));

function open(row: Row | undefined): void {
  const path = row && detailOf(row);
  if (path) void router.push(path);
}
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="[
      { ...csvAction(`revenue-${from}-${until}`, fileColumns, () => rows), when: rows.length > 0 },
    ]"
  >
    <FilterBar>
      <PeriodPicker v-model:from="from" v-model:until="until" />
      <OptionFilter
        v-model="groupBy"
        required
        :label="t('groupBy')"
        :options="Object.values(api.RevenueGrouping).map((value) => ({ value, label: t(value) }))"
      />
      <OptionFilter
        v-model="by"
        required
        :label="t('countedOn')"
        :options="Object.values(api.RevenueBasis).map((value) => ({ value, label: t(value) }))"
      />
    </FilterBar>
    <NarrowedTo
      :what="joined([department && departmentName(department), category && looseTerm(category)])"
      @widen="department = category = undefined"
    />
    <QueryState :query="query">
      <EmptyState v-if="rows.length === 0 && !query.loading" :message="t('noRevenue')" />
      <template v-for="({ currency, rows: own }, index) in sections" :key="currency">
        <h2 v-if="index > 0">{{ t('inCurrency', { currency: currency ?? '' }) }}</h2>
        <FactList
          layout="figures"
          :of="own"
          :currency="currency"
          :facts="[
            { label: t('gross'), money: (all) => sumOf(all, (it) => it.gross) },
            { label: t('discounts'), money: (all) => sumOf(all, (it) => it.discounts) },
            { label: t('net'), money: (all) => sumOf(all, (it) => it.net), strong: true },
          ]"
        />
        <BarChart
          v-if="own.length > 1 && currency === tenantLocale.currency"
          :label="t('revenueChart')"
          :sideways="!isOverTime"
          :bars="charted(own).map(nameOf)"
          :series="[{ label: t('net'), values: charted(own).map((it) => it.net) }]"
          @choose="open(own[$event])"
        />
        <DataTable
          :label="joined([title, index > 0 && currency])"
          :rows="own"
          :columns="columns"
          empty=""
        />
      </template>
      <p v-if="rows.length > 0" class="note">{{ t('revenueMeaning') }}</p>
    </QueryState>
  </TitledSection>
</template>
