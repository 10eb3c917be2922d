<!-- Narrows a list to one patient. It names nobody until it is asked, since that would be a read. -->
<script setup lang="ts">
import { onWatcherCleanup, ref, watch } from 'vue';
import { type Option, patient } from '@/forms/fields';
import { asRefusal } from '@/graph/refusal';
import { translated } from '@/locale/translated';
import { t } from '@/locale/words';
import OptionFilter from './OptionFilter.vue';
import SearchBox from './SearchBox.vue';

const chosen = defineModel<string | undefined>({ required: true });
const words = ref('');
const options = ref<Option[]>([]);
const remark = ref('');

async function find(asked: string | undefined): Promise<void> {
  let isLatest = true;
  onWatcherCleanup(() => (isLatest = false));
  const found = asked ? await patient().search?.(asked).catch(asRefusal) : [];
  if (!isLatest || !found) return;
  options.value = Array.isArray(found) ? found : [];
  chosen.value = options.value[0]?.value;
  if (!Array.isArray(found)) remark.value = translated(found.message);
  else remark.value = asked && found.length === 0 ? t('noMatch') : '';
}

// A link, or Back, brings a patient with no words.
watch(words, (typed, before) => find(before === undefined ? chosen.value : typed), {
  immediate: true,
});
</script>

<template>
  <SearchBox v-model="words" :label="t('findByPatient')" />
  <OptionFilter
    v-if="options.length > 0"
    v-model="chosen"
    :label="t('patient')"
    :options="options"
  />
  <span v-if="remark" class="problem" role="status">{{ remark }}</span>
</template>
