<script setup lang="ts">
import type { Action } from '@/forms/action';
import ActionButtons from '@/forms/ActionButtons.vue';
import type { Term } from '@/locale/terms';
import StatusBadges from './StatusBadges.vue';

defineProps<{
  title: string;
  /** The screen's own heading, rather than that of a part of it. */
  main?: boolean;
  states?: (Term | null | undefined | false)[];
  actions?: Action[];
}>();
</script>

<template>
  <section class="stack">
    <div class="heading">
      <component :is="main ? 'h1' : 'h2'">{{ title }}</component>
      <StatusBadges v-if="states" :states="states" />
      <span class="gap" />
      <slot name="filters" />
      <ActionButtons v-if="actions" :actions="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.heading {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px 12px;
  min-height: 32px;
}
.gap {
  flex: 1;
}
</style>
