<script setup lang="ts">
import { ElOption, ElSelect } from 'element-plus';
import { ref } from 'vue';
import { asRefusal } from '@/graph/refusal';
import type { Option } from './fields';
import { t } from './phrases';

const { search } = defineProps<{ id: string; search: (words: string) => Promise<Option[]> }>();
const chosen = defineModel<string | undefined>({ required: true });
const options = ref<Option[]>([]);
const failure = ref<string>();
let latest = 0;

async function find(words: string): Promise<void> {
  const turn = ++latest;
  const found = await search(words).catch(asRefusal);
  if (turn !== latest) return;
  options.value = Array.isArray(found) ? found : [];
  failure.value = Array.isArray(found) ? undefined : found.message;
}

void find('');
</script>

<template>
  <ElSelect
    :id="id"
    v-model="chosen"
    filterable
    remote
    remote-show-suffix
    clearable
    default-first-option
    :debounce="150"
    :remote-method="find"
    :placeholder="t('search')"
    :no-data-text="failure ?? t('noMatch')"
  >
    <ElOption v-for="{ value, label } in options" :key="value" :value="value" :label="label" />
  </ElSelect>
</template>
