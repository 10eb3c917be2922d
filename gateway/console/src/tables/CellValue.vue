<script setup lang="ts" generic="Row">
import { computed } from 'vue';
import ActionButtons from '@/forms/ActionButtons.vue';
import StatusBadges from '@/layout/StatusBadges.vue';
import { day, money, number, percent, time } from '@/locale/format';
import { term } from '@/locale/terms';
import type { Column } from './column';

const SHORT_NOTE = 22;

const {
  column,
  row,
  currency = undefined,
} = defineProps<{ column: Column<Row>; row: Row; currency?: string }>();

function written<Value>(
  value: Value | null | undefined | false,
  write: (value: Value) => string,
): string | undefined {
  return value == null || value === false ? undefined : write(value);
}

const value = computed(
  () =>
    written(column.text?.(row), String) ??
    written(column.term?.(row), term) ??
    written(column.money?.(row), (amount) => money(amount, column.currency?.(row) ?? currency)) ??
    written(column.number?.(row), number) ??
    written(column.percent?.(row), percent) ??
    written(column.day?.(row), day) ??
    written(column.time?.(row), time),
);
/** Only prose may break across lines: an invoice number would break at its hyphens, and a bed at its slashes. */
const unbroken = computed(
  () => !column.text || /^\S{1,30}( \/ \S{1,12})*$/.test(value.value ?? ''),
);
const to = computed(() => column.to?.(row));
const note = computed(() => column.note?.(row));
</script>

<template>
  <RouterLink v-if="value && to" :to="to" :class="{ unbroken }">{{ value }}</RouterLink>
  <span v-else-if="value" :class="{ strong: column.strong, unbroken }">{{ value }}</span>
  <span v-else-if="!column.badges && !column.actions" class="note blank">–</span>
  <StatusBadges v-if="column.badges" :states="column.badges(row)" />
  <ActionButtons v-if="column.actions" :actions="column.actions(row)" small />
  <div v-if="note" class="note" :class="{ unbroken: note.length <= SHORT_NOTE }">{{ note }}</div>
</template>
