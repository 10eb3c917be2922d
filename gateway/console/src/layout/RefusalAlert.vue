<script setup lang="ts">
import { ElAlert } from 'element-plus';
import type { Refusal } from '@/graph/refusal';
import { headingOf } from '@/locale/refusals';

defineProps<{ refusal: Refusal }>();
</script>

<template>
  <ElAlert type="error" show-icon :closable="false" :title="headingOf(refusal)">
    <p class="message">
      {{ refusal.message }} <code v-if="refusal.reason">{{ refusal.reason }}</code>
    </p>
    <slot />
  </ElAlert>
</template>

<style scoped>
.message {
  margin-bottom: 4px;
  white-space: pre-line;
}
</style>
