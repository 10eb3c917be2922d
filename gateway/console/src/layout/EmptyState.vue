<script setup lang="ts">
defineProps<{ message: string }>();
</script>

<template>
  <div class="empty">
    <p>{{ message }}</p>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 10px;
  padding: 22px;
  border: 1px dashed var(--el-border-color);
  border-radius: 6px;
  color: var(--quiet);
  text-align: center;
}
</style>
