<script setup lang="ts">
import { ref, shallowRef, watch } from 'vue';
import { read } from '@/graph/client';
import { asRefusal, Refusal } from '@/graph/refusal';
import { inOneLine } from '@/locale/refusals';
import type { Fact } from './action';
import type { Form } from './form';
import StatedFacts from './StatedFacts.vue';

const PAUSE_MS = 300;

const { form } = defineProps<{ form: Form }>();
const answer = shallowRef<Fact[] | Refusal>([]);
const isBehind = ref(false);

watch(
  // A preview may have found other figures, so going back from one asks again.
  () => JSON.stringify([form.values, form.preview === null]),
  (_, before, onCleanup) => {
    if (!form.action.liveFigures) return;
    isBehind.value = !form.preview;
    if (form.preview) return;
    let isLatest = true;
    async function ask(): Promise<void> {
      const found = await form.action.liveFigures?.(form.values, read).catch(asRefusal);
      if (isLatest) [answer.value, isBehind.value] = [found ?? [], false];
    }
    const timer = setTimeout(() => void ask(), before === undefined ? 0 : PAUSE_MS);
    onCleanup(() => {
      isLatest = false;
      clearTimeout(timer);
    });
  },
  { immediate: true },
);
</script>

<template>
  <div role="status" :aria-busy="isBehind">
    <p v-if="answer instanceof Refusal" class="problem">{{ inOneLine(answer) }}</p>
    <StatedFacts v-else :facts="[...(form.action.figures?.(form.values) ?? []), ...answer]" />
  </div>
</template>

<style scoped>
[aria-busy='true'] {
  color: var(--quiet);
}
</style>
