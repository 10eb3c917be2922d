<!-- A filter that only a link sets, and the way out of it. -->
<script setup lang="ts">
import { ElButton } from 'element-plus';
import { t } from './phrases';

defineProps<{ what: string }>();
defineEmits<{ widen: [] }>();
</script>

<template>
  <p v-if="what" class="filter">
    <span class="strong">{{ t('only', { what }) }}</span>
    <ElButton size="small" @click="$emit('widen')">{{ t('showAll') }}</ElButton>
  </p>
</template>
