<script setup lang="ts">
import { ElAlert } from 'element-plus';
import type { Refusal } from '@/graph/refusal';
import { headingOf } from '@/locale/refusals';
import { type LabelOf, translated } from '@/locale/translated';

defineProps<{ refusal: Refusal; labelOf?: LabelOf }>();
</script>

<template>
  <ElAlert type="error" show-icon :closable="false" :title="headingOf(refusal)">
    <p class="message" :title="refusal.reason">{{ translated(refusal.message, labelOf) }}</p>
    <slot />
  </ElAlert>
</template>

<style scoped>
.message {
  margin-bottom: 4px;
  white-space: pre-line;
}
</style>
