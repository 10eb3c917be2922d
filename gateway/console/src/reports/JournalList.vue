<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { day } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import { csvAction } from './csv';
import { exportJournal } from './journal-export';
import { accountName, entryName } from './ledger';
import { filtered, subjectOf } from './links';
import NarrowedTo from './NarrowedTo.vue';
import OptionFilter from './OptionFilter.vue';
import PeriodPicker from './PeriodPicker.vue';
import { periodOf } from './periods';
import { t } from './phrases';
import { isZero } from './sums';

type Posting = api.JournalQuery['journal']['nodes'][number];

const title = useTitle();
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
  return subjectId.value ? (first ? referenceOf(first) : t('reference')) : (department.value ?? '');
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
  { label: t('DEPARTMENT'), text: (it) => it.department },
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
    <div v-if="!subjectId" class="filters">
      <PeriodPicker v-model:from="from" v-model:until="until" />
      <OptionFilter
        v-model="account"
        :label="t('account')"
        :options="[
          { value: undefined, label: t('all') },
          ...Object.values(api.LedgerAccount).map((value) => ({
            value,
            label: accountName(value),
          })),
        ]"
      />
    </div>
    <NarrowedTo :what="narrowedTo" @widen="department = subjectId = undefined" />
    <PagedTable :label="title" :pages="postings" :columns="columns" :empty="t('noPostings')" />
  </TitledSection>
</template>
