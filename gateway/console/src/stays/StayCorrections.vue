<script setup lang="ts">
import { computed } from 'vue';
import ActionButtons from '@/forms/ActionButtons.vue';
import EmptyState from '@/layout/EmptyState.vue';
import { correctionsOf } from './corrections';
import { t } from './phrases';
import type { Stay } from './tabs';

const { stay } = defineProps<{ stay: Stay }>();
const corrections = computed(() => correctionsOf(stay).filter(({ when }) => when !== false));
</script>

<template>
  <EmptyState v-if="corrections.length === 0" :message="t('nothingToCorrect')" />
  <ul v-else class="card" :aria-label="t('corrections')">
    <li v-for="correction in corrections" :key="correction.label">
      <ActionButtons :actions="[correction]" />
      <p>{{ correction.explanation }}</p>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  gap: 12px;
  margin: 0;
}
li {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 4px 16px;
}
li :deep(.el-button) {
  width: 16rem;
}
p {
  flex: 1 1 16rem;
  color: var(--quiet);
}
</style>
