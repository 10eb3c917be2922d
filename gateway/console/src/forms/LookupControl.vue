<script setup lang="ts">
import { ref, useTemplateRef, watch } from 'vue';
import { asRefusal } from '@/graph/refusal';
import { translated } from '@/locale/translated';
import SearchBox from '@/tables/SearchBox.vue';
import type { Option } from './field';
import { t } from './phrases';

defineOptions({ inheritAttrs: false });

const { search, scope = undefined } = defineProps<{
  label: string;
  search: (words: string) => Promise<Option[]>;
  scope?: string;
}>();
const chosen = defineModel<string>({ required: true });
const list = useTemplateRef('list');
const words = ref('');
const options = ref<Option[]>([]);
const prompt = ref(t('loading'));

/** What was chosen before any search stays on the list, though it be far down the server's. */
async function optionsFor(asked: string): Promise<Option[]> {
  const found = await search(asked);
  const value = chosen.value;
  const isChosen = (option: Option): boolean => option.value === value;
  if (asked || !value || found.some(isChosen)) return found;
  return [(await search(value)).find(isChosen) ?? { value, label: value }, ...found];
}

watch(
  () => scope,
  () => (chosen.value = ''),
);

watch(
  [words, () => scope],
  async ([asked, within]) => {
    const found = await optionsFor(asked).catch(asRefusal);
    if (asked !== words.value || within !== scope) return;
    options.value = Array.isArray(found) ? found : [];
    prompt.value = Array.isArray(found)
      ? t(found.length > 0 ? 'choose' : 'noMatch')
      : translated(found.message);

    // A search with one answer has chosen it. What is no longer listed cannot stay chosen.
    const [only, other] = options.value;
    if (asked && only && !other) chosen.value = only.value;
    else if (chosen.value && !options.value.some(({ value }) => value === chosen.value))
      chosen.value = '';
  },
  { immediate: true },
);
</script>

<template>
  <div class="lookup">
    <SearchBox
      v-model="words"
      :label="`${t('search')}: ${label}`"
      :placeholder="t('search')"
      @keydown.enter.prevent="list?.focus()"
    />
    <select ref="list" v-model="chosen" v-bind="$attrs">
      <option value="">{{ prompt }}</option>
      <option v-for="option in options" :key="option.value" :value="option.value">
        {{ option.label }}
      </option>
    </select>
  </div>
</template>

<style scoped>
.lookup {
  display: grid;
  grid-template-columns: 9rem minmax(0, 1fr);
  gap: 8px;
}
.lookup .search {
  width: auto;
}
@media (width < 40rem) {
  .lookup {
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
  }
}
</style>
