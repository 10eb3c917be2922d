<script setup lang="ts">
import { ElCheckbox, ElInput } from 'element-plus';
import { computed, useId, watch } from 'vue';
import type { Entry, Field } from './field';
import LookupControl from './LookupControl.vue';
import { t } from './phrases';

const {
  field,
  name = undefined,
  problem = undefined,
} = defineProps<{ field: Field; name?: string; problem?: string }>();
const entry = defineModel<Entry | undefined>({ required: true });
const id = useId();

const written = computed({
  get: () => (typeof entry.value === 'string' ? entry.value : ''),
  set: (value: string) => (entry.value = value),
});
const isNumeric = computed(() => field.control === 'number' || field.control === 'money');
const described = computed(() => ({
  id,
  'aria-invalid': Boolean(problem),
  'aria-required': !field.isOptional,
  'aria-describedby': `${id}-note`,
}));

const ticked = computed(() => (Array.isArray(entry.value) ? (entry.value as string[]) : []));

function tick(chosen: string, isTicked: boolean): void {
  entry.value = (field.options ?? [])
    .map(({ value }) => value)
    .filter((value) => (value === chosen ? isTicked : ticked.value.includes(value)));
}

// What another field has taken off the list cannot stay chosen.
watch(
  () => JSON.stringify(field.options?.map(({ value }) => value)),
  () => {
    const isListed = (chosen: string): boolean =>
      field.options?.some(({ value }) => value === chosen) ?? true;
    if (field.control === 'choices') entry.value = ticked.value.filter(isListed);
    else if (written.value && !isListed(written.value)) entry.value = '';
  },
);

function takeFile({ target }: Event): void {
  entry.value = (target as HTMLInputElement).files?.[0] ?? '';
}
</script>

<template>
  <div class="field" :class="{ invalid: problem }">
    <ElCheckbox
      v-if="field.control === 'toggle'"
      :model-value="entry === true"
      :label="field.label"
      @update:model-value="entry = $event === true"
    />
    <fieldset v-else-if="field.control === 'choices'" :aria-describedby="`${id}-note`">
      <legend class="strong">{{ field.label }}</legend>
      <ElCheckbox
        v-for="{ value, label } in field.options"
        :key="value"
        :model-value="ticked.includes(value)"
        :label="label"
        @update:model-value="tick(value, $event === true)"
      />
    </fieldset>
    <template v-else>
      <div>
        <label :for="id">{{ field.label }}</label>
        <span v-if="field.isOptional" class="note"> ({{ t('optional') }})</span>
      </div>
      <select v-if="field.options" v-model="written" v-bind="described">
        <option value="">{{ field.isOptional ? '' : t('choose') }}</option>
        <option v-for="{ value, label } in field.options" :key="value" :value="value">
          {{ label }}
        </option>
      </select>
      <LookupControl
        v-else-if="field.search"
        v-model="written"
        v-bind="described"
        :label="field.label"
        :search="field.search"
        :scope="field.scope"
      />
      <input
        v-else-if="field.control === 'file'"
        v-bind="described"
        type="file"
        @change="takeFile"
      />
      <ElInput
        v-else
        v-model="written"
        v-bind="described"
        :name="name"
        :autocomplete="field.control === 'password' ? 'new-password' : 'off'"
        :type="isNumeric ? 'text' : field.control"
        :inputmode="isNumeric ? 'decimal' : undefined"
        :autosize="field.isCode ? { minRows: 5, maxRows: 16 } : { minRows: 2, maxRows: 10 }"
        :spellcheck="field.isCode ? 'false' : undefined"
        :class="{ short: isNumeric, code: field.isCode }"
      />
    </template>
    <p v-if="problem" :id="`${id}-note`" class="problem" role="alert">{{ problem }}</p>
    <p v-else :id="`${id}-note`" class="note">{{ field.hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}
label {
  font-weight: 600;
}
fieldset,
legend {
  margin: 0;
  padding: 0;
  border: 0;
}
p:empty {
  display: none;
}
.short {
  width: 12rem;
}
.short :deep(input) {
  text-align: right;
}
.code :deep(textarea) {
  font-family: monospace;
  font-size: 12px;
}
.invalid {
  --el-border-color: var(--el-color-danger);
}
</style>
