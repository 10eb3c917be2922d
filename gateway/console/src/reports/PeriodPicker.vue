<script setup lang="ts">
import { computed, useId } from 'vue';
import DayPicker from './DayPicker.vue';
import { type Period, periodOf, USUAL_PERIODS, type UsualPeriod } from './periods';
import { t } from './phrases';

/** With `optional`, either end may be left empty, and "Any time" empties both. */
defineProps<{ optional?: boolean; label?: string }>();
const from = defineModel<string>('from', { required: true });
const until = defineModel<string>('until', { required: true });
const id = useId();

const isChosen = (period: Period): boolean =>
  period.from === from.value && period.until === until.value;

const chosen = computed<UsualPeriod | 'anyTime' | 'otherDates'>({
  get: () =>
    from.value || until.value
      ? (USUAL_PERIODS.find((name) => isChosen(periodOf(name))) ?? 'otherDates')
      : 'anyTime',
  set(name) {
    if (name === 'otherDates') return;
    const period = name === 'anyTime' ? { from: '', until: '' } : periodOf(name);
    [from.value, until.value] = [period.from, period.until];
  },
});

/** A period is never backwards: the other end gives way. */
function take(end: keyof Period, day: string): void {
  const period = { from: from.value, until: until.value, [end]: day };
  const isBackwards = period.until !== '' && period.from > period.until;
  [from.value, until.value] = isBackwards ? [day, day] : [period.from, period.until];
}
</script>

<template>
  <div class="filter">
    <label :for="id">{{ label ?? t('period') }}</label>
    <select :id="id" v-model="chosen">
      <option v-if="optional" value="anyTime">{{ t('anyTime') }}</option>
      <option v-for="name in USUAL_PERIODS" :key="name" :value="name">{{ t(name) }}</option>
      <option value="otherDates" disabled>{{ t('otherDates') }}</option>
    </select>
    <DayPicker
      :model-value="from"
      :label="t('from')"
      :optional="optional"
      @update:model-value="take('from', $event)"
    />
    <DayPicker
      :model-value="until"
      :label="t('until')"
      :optional="optional"
      @update:model-value="take('until', $event)"
    />
  </div>
</template>
