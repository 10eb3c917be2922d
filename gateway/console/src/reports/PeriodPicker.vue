<script setup lang="ts">
import { computed, useId } from 'vue';
import { type Period, periodOf, USUAL_PERIODS, type UsualPeriod } from './periods';
import { t } from './phrases';

/** With `optional`, either end may be left empty, and "Any time" empties both. */
const { optional } = defineProps<{ optional?: boolean; label?: string }>();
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

/** A browser reports the year 0002 on the way to 2026. */
const isWhole = (day: string): boolean => /^[12]\d{3}-/.test(day) || (day === '' && optional);

/** A period is never backwards: the other end gives way. */
function take(end: keyof Period, event: Event): void {
  const day = (event.target as HTMLInputElement).value;
  if (!isWhole(day)) return;
  const period = { from: from.value, until: until.value, [end]: day };
  const isBackwards = period.until !== '' && period.from > period.until;
  [from.value, until.value] = isBackwards ? [day, day] : [period.from, period.until];
}

function restore(day: string, event: Event): void {
  (event.target as HTMLInputElement).value = day;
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
    <label class="filter">
      {{ t('from') }}
      <input
        type="date"
        :value="from"
        @change="take('from', $event)"
        @blur="restore(from, $event)"
      />
    </label>
    <label class="filter">
      {{ t('until') }}
      <input
        type="date"
        :value="until"
        @change="take('until', $event)"
        @blur="restore(until, $event)"
      />
    </label>
  </div>
</template>
