<script setup lang="ts">
import { computed } from 'vue';
import TitledSection from '@/layout/TitledSection.vue';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import { instantsOf } from '@/reports/periods';
import { useTitle } from '@/shell/use-title';
import FilterBar from '@/tables/FilterBar.vue';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import PatientFilter from '@/tables/PatientFilter.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { useSenders } from '../senders/names';
import { triggerOptions } from '../vocabulary';
import LetterList from './LetterList.vue';
import MessageTable from './MessageTable.vue';
import { t } from './phrases';

const OUTCOMES = ['APPLIED', 'NOT_APPLIED', 'MESSAGE_REFUSED'] as const;

const title = useTitle();
const senders = useSenders();
const { patientId, controlId, trigger, sourceId, outcome, from, until } = useFilters({
  patientId: unset(),
  controlId: '',
  trigger: unset(),
  sourceId: unset(),
  outcome: unset<(typeof OUTCOMES)[number]>(),
  from: '',
  until: '',
});

const isRefused = computed(() => outcome.value === 'MESSAGE_REFUSED');

/** All that is known of a refused message, which may have no patient or type that can be read. */
const envelope = computed(() => ({
  controlId: controlId.value || null,
  sourceId: sourceId.value,
  ...instantsOf(from.value, until.value),
}));
</script>

<template>
  <TitledSection main :title="title">
    <FilterBar>
      <SearchBox v-model="controlId" :label="t('controlId')" />
      <PatientFilter v-if="!isRefused" v-model="patientId" />
      <OptionFilter
        v-if="!isRefused"
        v-model="trigger"
        :label="t('type')"
        :options="triggerOptions()"
      />
      <OptionFilter v-model="sourceId" :label="t('sender')" :options="senders" />
      <TermFilter
        v-model="outcome"
        :label="t('outcome')"
        :values="OUTCOMES"
        :none="t('anyAccepted')"
      />
      <PeriodPicker v-model:from="from" v-model:until="until" optional />
    </FilterBar>
    <!-- Whoever has a control id wants to know what became of that message, even if it was refused. -->
    <LetterList
      v-if="isRefused || (controlId && !outcome)"
      :filters="envelope"
      :quiet="!isRefused"
    />
    <MessageTable
      v-if="!isRefused"
      :label="title"
      :filters="{ ...envelope, patientId, trigger, applied: outcome && outcome === 'APPLIED' }"
    />
  </TitledSection>
</template>
