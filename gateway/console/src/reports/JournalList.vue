<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { day } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import FilterBar from '@/tables/FilterBar.vue';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { csvAction } from './csv';
import { useDepartmentName } from './departments';
import { exportJournal } from './journal-export';
import { accountName, entryName, LEDGER_ACCOUNTS } from './ledger';
import { filtered, subjectOf } from './links';
import NarrowedTo from './NarrowedTo.vue';
import PeriodPicker from './PeriodPicker.vue';
import { periodOf } from './periods';
import { t } from './phrases';
import { isZero } from './sums';

type Posting = api.JournalQuery['journal']['nodes'][number];

const title = useTitle();
const departmentName = useDepartmentName();
const { from, until, account, department, subjectId } = useFilters({
  ...periodOf('thisMonth'),
  account: unset<api.LedgerAccount>(),
  department: unset<string>(),
  subjectId: unset<string>(),
});
const postings = usePages(
  api.Journal,
  () =>
    subjectId.value
      ? { subjectId: subjectId.value }
      : {
          from: from.value,
          until: until.value,
          account: account.value,
          department: department.value,
        },
  (data) => data.journal,
);

const referenceOf = ({ subject, kind }: Posting): string => subject?.number ?? entryName(kind);
const narrowedTo = computed(() => {
  const [first] = postings.page?.nodes ?? [];
  return subjectId.value
    ? first
      ? referenceOf(first)
      : t('reference')
    : departmentName(department.value ?? '');
});

const currency = (it: Posting): string => it.currency;
const columns = computed((): Column<Posting>[] => [
  {
    label: t('date'),
    day: (it) => it.date,
    note: (it) => it.lateFor && t('lateFor', { day: day(it.lateFor) }),
  },
  {
    label: t('entry'),
    text: (it) => entryName(it.kind),
    to: (it) => !subjectId.value && filtered('/journal', { subjectId: it.subjectId }),
  },
  { label: t('reference'), text: referenceOf, to: subjectOf },
  { label: t('account'), text: (it) => accountName(it.account) },
  { label: t('DEPARTMENT'), text: (it) => it.department && departmentName(it.department) },
  { label: t('debit'), money: (it) => !isZero(it.debit) && it.debit, currency },
  { label: t('credit'), money: (it) => !isZero(it.credit) && it.credit, currency },
]);
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="[
      csvAction(`journal-${from}-${until}`, columns, postings.all),
      exportJournal({ from, until }),
    ]"
  >
    <FilterBar v-if="!subjectId">
      <PeriodPicker v-model:from="from" v-model:until="until" />
      <OptionFilter
        v-model="account"
        :label="t('account')"
        :options="LEDGER_ACCOUNTS.map((value) => ({ value, label: accountName(value) }))"
      />
    </FilterBar>
    <NarrowedTo :what="narrowedTo" @widen="department = subjectId = undefined" />
    <PagedTable :label="title" :pages="postings" :columns="columns" :empty="t('noPostings')" />
  </TitledSection>
</template>
