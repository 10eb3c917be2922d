<script setup lang="ts" generic="Row">
import CellValue from './CellValue.vue';
import { type Column, shown } from './column';

defineProps<{
  of: Row;
  facts: Column<Row>[];
  /** Side by side, as a heading's details or as large figures, or one under another, as a sum. */
  layout: 'details' | 'figures' | 'ledger';
  currency?: string;
}>();
</script>

<template>
  <dl :class="layout">
    <div v-for="fact in shown(facts)" :key="fact.label" :class="{ strong: fact.strong }">
      <dt>{{ fact.label }}</dt>
      <dd><CellValue :column="fact" :row="of" :currency="currency" /></dd>
    </div>
  </dl>
</template>

<style scoped>
dl,
dd {
  margin: 0;
}
dt {
  color: var(--quiet);
}
.details {
  display: flex;
  flex-wrap: wrap;
  gap: 8px 32px;
}
.figures {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}
.figures > div {
  flex: 1 0 9rem;
  padding: 10px 14px;
  border: var(--rule);
  border-radius: 6px;
  background: white;
}
.figures dd {
  font-size: 19px;
}
.ledger {
  border: var(--rule);
  border-radius: 6px;
  background: white;
}
.ledger > div {
  display: flex;
  justify-content: space-between;
  gap: 24px;
  padding: 6px 12px;
}
.ledger > div + div {
  border-top: var(--rule);
}
.ledger dd {
  text-align: right;
}
.ledger .strong dt {
  color: inherit;
}
</style>
