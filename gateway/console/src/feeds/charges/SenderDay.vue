<script setup lang="ts">
import { watchEffect } from 'vue';
import type { Option } from '@/forms/fields';
import EmptyState from '@/layout/EmptyState.vue';
import { daysAgo } from '@/locale/format';
import FilterBar from '@/tables/FilterBar.vue';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import DayTally from './DayTally.vue';
import { t } from './phrases';

const { senders } = defineProps<{ senders: Option[] }>();
const { sourceId, date } = useFilters({ sourceId: unset(), date: daysAgo(1) });

watchEffect(() => (sourceId.value ??= senders[0]?.value));
</script>

<template>
  <template v-if="sourceId">
    <FilterBar>
      <OptionFilter v-model="sourceId" :label="t('sender')" :options="senders" required />
      <label class="filter"
        >{{ t('dayOfService') }} <input v-model.lazy="date" type="date"
      /></label>
    </FilterBar>
    <!-- A browser reports the year 0002 on the way to 2026. -->
    <DayTally v-if="date >= '1900'" :source-id="sourceId" :date="date" />
  </template>
  <EmptyState v-else :message="t('noChargeSenders')" />
</template>
