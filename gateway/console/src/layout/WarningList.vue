<script setup lang="ts">
import { ElAlert } from 'element-plus';
import { translated } from '@/locale/translated';

defineProps<{ warnings: (string | null | undefined | false)[] }>();
</script>

<template>
  <template v-for="(warning, index) in warnings" :key="index">
    <ElAlert
      v-if="warning"
      type="warning"
      show-icon
      :closable="false"
      :title="translated(warning)"
    />
  </template>
</template>
