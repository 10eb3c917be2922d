<script setup lang="ts">
import { isWholeDay } from './periods';

/** With `optional` it may be emptied. Otherwise an emptied one shows its day again. */
const { optional } = defineProps<{ label: string; optional?: boolean; max?: string }>();
const day = defineModel<string>({ required: true });

const controlOf = (event: Event): HTMLInputElement => event.target as HTMLInputElement;

function take(event: Event): void {
  const { value } = controlOf(event);
  if (isWholeDay(value) || (optional && value === '')) day.value = value;
}
</script>

<template>
  <label class="filter">
    {{ label }}
    <input
      type="date"
      :value="day"
      :max="max"
      @change="take"
      @blur="controlOf($event).value = day"
    />
  </label>
</template>
