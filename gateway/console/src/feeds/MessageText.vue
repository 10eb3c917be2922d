<script setup lang="ts">
import { computed } from 'vue';
import { linesOf } from './lines';

/** With `unlike`, the lines that the other text lacks are marked. */
const { text, unlike = undefined } = defineProps<{ text: string; unlike?: string }>();

const lines = computed(() => {
  const others = new Set(linesOf(unlike ?? text));
  return linesOf(text).map((line) => ({ line, is: others.has(line) ? 'span' : 'mark' }));
});
</script>

<template>
  <pre><component :is="is" v-for="({ line, is }, index) in lines" :key="index">{{ line }}</component></pre>
</template>

<style scoped>
pre > * {
  display: block;
  padding-left: 2ch;
  text-indent: -2ch;
}
mark {
  background: var(--el-color-warning-light-8);
  color: inherit;
}
</style>
