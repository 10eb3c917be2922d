<script setup lang="ts">
import { ElInput } from 'element-plus';
import { ref, watch } from 'vue';

const PAUSE_MS = 200;

defineProps<{ label: string }>();
const words = defineModel<string>({ required: true });
const typed = ref(words.value);

watch(typed, (value, _, onCleanup) => {
  const timer = setTimeout(() => (words.value = value.trim()), PAUSE_MS);
  onCleanup(() => clearTimeout(timer));
});
watch(words, (value) => value !== typed.value.trim() && (typed.value = value));
</script>

<template>
  <ElInput
    v-model="typed"
    type="search"
    class="search"
    maxlength="100"
    :aria-label="label"
    :placeholder="label"
  />
</template>
