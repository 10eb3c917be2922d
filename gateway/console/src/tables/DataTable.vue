<script setup lang="ts" generic="Row extends object">
import EmptyState from '@/layout/EmptyState.vue';
import CellValue from './CellValue.vue';
import { type Column, isNumeric, shown } from './column';

const LONG_TEXT = /.{40}|\S{20}/;

defineProps<{
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  empty: string;
  currency?: string;
}>();

/** On a card, a long text takes the whole width. */
const isProse = (column: Column<Row>, row: Row): boolean =>
  LONG_TEXT.test(column.text?.(row) || '');

const keyOf = (row: Row, index: number): string | number => ('id' in row ? String(row.id) : index);
</script>

<template>
  <EmptyState v-if="rows.length === 0" :message="empty"><slot name="empty" /></EmptyState>
  <!-- It scrolls sideways on a narrow screen, which a keyboard can do only if it takes the focus. -->
  <div v-else class="sheet" tabindex="0" role="group" :aria-label="label">
    <table class="cards" :aria-label="label">
      <thead>
        <tr>
          <th
            v-for="column in shown(columns)"
            :key="column.label"
            scope="col"
            :class="{ numeric: isNumeric(column) }"
          >
            <span :class="{ unseen: column.actions }">{{ column.label }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, index) in rows" :key="keyOf(row, index)">
          <td
            v-for="column in shown(columns)"
            :key="column.label"
            :class="{
              numeric: isNumeric(column),
              actions: column.actions,
              prose: isProse(column, row),
            }"
            :data-label="column.label"
          >
            <CellValue :column="column" :row="row" :currency="currency" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
/* On a phone each row is a card: its first value is the heading, and its buttons come last. */
@media (width < 40rem) {
  .cards,
  tbody {
    display: block;
  }
  thead {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  tbody tr {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 6px 12px;
    padding: 10px 12px;
  }
  tbody tr:first-child {
    border-top: 0;
  }
  td {
    padding: 0;
    text-align: left;
  }
  td :deep(.unbroken) {
    white-space: normal;
  }
  td:first-child,
  .prose,
  .actions {
    grid-column: 1 / -1;
  }
  td:first-child {
    font-size: 14px;
    font-weight: 600;
  }
  td:not(:first-child, .actions)::before {
    display: block;
    color: var(--quiet);
    font-size: 11px;
    content: attr(data-label) / '';
  }
  td:not(:has(*)),
  td:has(> .blank:only-child) {
    display: none;
  }
  .actions {
    order: 1;
  }
  td.actions :deep(.buttons) {
    flex-wrap: wrap !important;
    gap: 8px;
  }
  .actions :deep(.el-button) {
    flex: 1 1 auto;
    height: 40px;
    font-size: 13px;
  }
}
</style>
