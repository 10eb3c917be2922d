<script setup lang="ts">
import { ElButton } from 'element-plus';
import { nextTick, useTemplateRef } from 'vue';
import BedControl from './BedControl.vue';
import { newRow, type Problems, rowsIn } from './entries';
import type { Entries, Entry, Fields, RowRules } from './field';
import FormField from './FormField.vue';
import { t } from './phrases';

const { entries, prefix = '' } = defineProps<{
  fields: Fields;
  entries: Entries;
  problems: Problems;
  /** The path of the row that these fields are in. */
  prefix?: string;
}>();
const emit = defineEmits<{ enter: [within: Entries, name: string, entry: Entry | undefined] }>();
const groups = useTemplateRef('groups');

/** A row keeps its controls, and so its search, when one above it is removed. */
const keys = new WeakMap<Entries, symbol>();
function keyOf(row: Entries): symbol {
  const key = keys.get(row) ?? Symbol();
  keys.set(row, key);
  return key;
}

async function setRows(name: string, rows: Entries[], focusOn: string): Promise<void> {
  emit('enter', entries, name, rows);
  await nextTick();
  const group = groups.value?.find((it) => it.name === prefix + name);
  group?.querySelector<HTMLElement>(focusOn)?.focus();
}

const add = (name: string, rules: RowRules): Promise<void> =>
  setRows(
    name,
    [...rowsIn(entries[name]), newRow(rules)],
    'fieldset:last-of-type :is(input, select, textarea)',
  );

const remove = (name: string, row: Entries): Promise<void> =>
  setRows(
    name,
    rowsIn(entries[name]).filter((it) => it !== row),
    '.add',
  );
</script>

<template>
  <template v-for="(field, name) in fields" :key="name">
    <template v-if="field.isHidden" />
    <fieldset v-else-if="field.rows" ref="groups" :name="prefix + name" class="stack">
      <legend class="strong">{{ field.label }}</legend>
      <fieldset
        v-for="(row, index) in rowsIn(entries[name])"
        :key="keyOf(row)"
        class="row"
        :aria-label="`${field.label} ${index + 1}`"
      >
        <FormFields
          :fields="field.rows.fields(row)"
          :entries="row"
          :problems="problems"
          :prefix="`${prefix}${name}.${index}.`"
          @enter="(...entered) => emit('enter', ...entered)"
        />
        <ElButton
          v-if="rowsIn(entries[name]).length > field.rows.least"
          class="remove"
          text
          :aria-label="t('removeRow', { row: `${field.label} ${index + 1}` })"
          @click="remove(name, row)"
          >✕</ElButton
        >
      </fieldset>
      <p v-if="problems[prefix + name]" class="problem" role="alert">
        {{ problems[prefix + name] }}
      </p>
      <p v-else-if="field.hint" class="note">{{ field.hint }}</p>
      <div v-if="rowsIn(entries[name]).length < field.rows.most">
        <ElButton class="add" size="small" @click="add(name, field.rows)">{{
          field.rows.addLabel
        }}</ElButton>
      </div>
    </fieldset>
    <BedControl
      v-else-if="field.control === 'bed'"
      :model-value="entries[name]"
      :field="field"
      :problem="problems[prefix + name]"
      @update:model-value="emit('enter', entries, name, $event)"
    />
    <FormField
      v-else
      :model-value="entries[name]"
      :name="prefix + name"
      :field="field"
      :problem="problems[prefix + name]"
      @update:model-value="emit('enter', entries, name, $event)"
    />
  </template>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
  gap: 8px;
}
legend {
  margin-bottom: 6px;
  padding: 0;
}
.row {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  align-items: start;
  padding: 8px 40px 10px 10px;
  border: var(--rule);
  border-radius: 6px;
  background: #fafbfb;
}
.row > :deep(.field) {
  flex: 1 1 8rem;
}
.row > :deep(.field:has(.lookup)) {
  flex: 4 1 22rem;
}
.row > :deep(:is(fieldset, .field:has(> .el-checkbox))) {
  flex: 1 1 100%;
}
.row :deep(.short) {
  width: 100%;
}
@media (width < 40rem) {
  .row > :deep(.field) {
    flex-basis: 100%;
  }
}
.remove {
  position: absolute;
  top: 4px;
  right: 4px;
  padding: 8px;
}
</style>
