<script setup lang="ts">
import { computed, reactive } from 'vue';
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { usePages } from '@/graph/pages';
import { useQuery } from '@/graph/query';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, patientName } from '@/locale/format';
import { csvAction } from '@/reports/csv';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import { instantsOf } from '@/reports/periods';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import FilterBar from '@/tables/FilterBar.vue';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import PagedTable from '@/tables/PagedTable.vue';
import PatientFilter from '@/tables/PatientFilter.vue';
import { t } from './phrases';

type Read = api.PatientReadsQuery['patientReads']['nodes'][number];

const title = useTitle();
const { patientId, userId, from, until } = useFilters({
  patientId: unset(),
  userId: unset(),
  from: '',
  until: '',
});
const readers = useQuery(api.PatientReaders, () => ({}));
const reads = usePages(
  api.PatientReads,
  () => ({
    patientId: patientId.value,
    userId: userId.value,
    ...instantsOf(from.value, until.value),
  }),
  (data) => data.patientReads,
);

/** To name a patient is itself a read. Done at every refresh, it would fill the log with its own reader. */
const named = reactive(new Map<string, api.NamedFragment | null>());
const isUnnamed = (it: Read): boolean => !it.messageId && !named.has(it.patientId);

async function name(rows: Read[]): Promise<Read[]> {
  for (const id of new Set(rows.filter(isUnnamed).map((it) => it.patientId)))
    named.set(id, (await read(api.PatientRead, { id })).patient);
  return rows;
}

const columns = computed((): Column<Read>[] => [
  { label: t('time'), time: (it) => it.readAt },
  {
    label: t('person'),
    text: (it) => it.userName,
    note: (it) => it.userId !== it.userName && it.userId,
  },
  {
    label: t('patient'),
    text: (it) =>
      it.messageId
        ? t('noRecord')
        : isUnnamed(it)
          ? t('unnamed')
          : patientName(named.get(it.patientId)),
    note: (it) => named.get(it.patientId)?.mrn,
  },
]);

const actions = computed((): Action[] => [
  action({
    label: t('showNames'),
    when: reads.page?.nodes.some(isUnnamed) ?? false,
    isReadOnly: true,
    run: () => name(reads.page?.nodes ?? []),
  }),
  csvAction('reads', columns.value, async () => name(await reads.all())),
]);

const people = computed(() =>
  (readers.data?.patientReaders ?? []).map(({ userId: value, name }, _, all) => ({
    value,
    label: joined([name, all.some((it) => it.name === name && it.userId !== value) && value]),
  })),
);
</script>

<template>
  <TitledSection main :title="title" :actions="actions">
    <p class="note">{{ t('about') }}</p>
    <FilterBar>
      <PatientFilter v-model="patientId" />
      <OptionFilter v-model="userId" :label="t('person')" :options="people" />
      <PeriodPicker v-model:from="from" v-model:until="until" optional />
    </FilterBar>
    <PagedTable :label="title" :pages="reads" :columns="columns" :empty="t('noReads')" />
  </TitledSection>
</template>
