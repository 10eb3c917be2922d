<script setup lang="ts">
import type { RouteLocationRaw } from 'vue-router';
import { t } from '@/locale/words';

defineProps<{ tabs: { label: string; to: RouteLocationRaw; isCurrent: boolean }[] }>();
</script>

<template>
  <nav :aria-label="t('tabs')">
    <RouterLink
      v-for="{ label, to, isCurrent } in tabs"
      :key="label"
      :to="to"
      :aria-current="isCurrent ? 'page' : undefined"
      >{{ label }}</RouterLink
    >
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  flex-wrap: wrap;
  gap: 0 22px;
  border-bottom: var(--rule);
}
a {
  margin-bottom: -1px;
  padding: 7px 0;
  border-bottom: 2px solid transparent;
  color: inherit;
  text-decoration: none;
}
a[aria-current] {
  border-color: currentcolor;
  color: var(--el-color-primary);
  font-weight: 600;
}
</style>
