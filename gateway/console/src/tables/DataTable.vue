<script setup lang="ts" generic="Row extends object">
import EmptyState from '@/layout/EmptyState.vue';
import CellValue from './CellValue.vue';
import { type Column, isNumeric, shown } from './column';

defineProps<{
  label: string;
  rows: Row[];
  columns: Column<Row>[];
  empty: string;
  currency?: string;
}>();

const keyOf = (row: Row, index: number): string | number => ('id' in row ? String(row.id) : index);
</script>

<template>
  <EmptyState v-if="rows.length === 0" :message="empty"><slot name="empty" /></EmptyState>
  <!-- It scrolls sideways on a narrow screen, which a keyboard can do only if it takes the focus. -->
  <div v-else class="sheet" tabindex="0" role="group" :aria-label="label">
    <table :aria-label="label">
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
            :class="{ numeric: isNumeric(column) }"
          >
            <CellValue :column="column" :row="row" :currency="currency" />
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>
