<script setup lang="ts" generic="Data">
import { ElButton, ElSkeleton } from 'element-plus';
import type { Query } from '@/graph/query';
import { t } from '@/locale/words';
import EmptyState from './EmptyState.vue';
import RefusalAlert from './RefusalAlert.vue';

defineProps<{ query: Query<Data> }>();

/** The graph answers an unknown id with null, not with an error. */
const isNothing = (data: Data): boolean =>
  Object.values(data as object).every((field) => field === null);
</script>

<template>
  <div class="stack" :aria-busy="query.loading">
    <RefusalAlert v-if="query.error" :refusal="query.error">
      <ElButton size="small" @click="query.reload">{{ t('tryAgain') }}</ElButton>
    </RefusalAlert>
    <template v-if="query.data !== undefined">
      <EmptyState v-if="isNothing(query.data)" :message="t('notFound')" />
      <slot v-else :data="query.data" />
    </template>
    <div v-else-if="!query.error" role="status">
      <span class="unseen">{{ t('loading') }}</span>
      <ElSkeleton :rows="3" />
    </div>
  </div>
</template>
