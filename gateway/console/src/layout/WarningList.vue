<script setup lang="ts">
import { ElAlert } from 'element-plus';

defineProps<{ warnings: (string | null | undefined | false)[] }>();
</script>

<template>
  <template v-for="(warning, index) in warnings" :key="index">
    <ElAlert v-if="warning" type="warning" show-icon :closable="false" :title="warning" />
  </template>
</template>
