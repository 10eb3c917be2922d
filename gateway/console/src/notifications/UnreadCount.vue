<script setup lang="ts">
import { ElBadge } from 'element-plus';
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';

const query = useQuery(api.UnreadCount, () => ({}));
const count = computed(() =>
  Object.values(query.data ?? {}).reduce((sum, { totalCount }) => sum + totalCount, 0),
);
</script>

<template>
  <ElBadge v-if="count > 0" :value="count" type="primary" />
</template>

<style scoped>
.el-badge {
  display: flex;
}
</style>
