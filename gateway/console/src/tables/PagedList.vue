<script setup lang="ts" generic="Row">
import { ElButton } from 'element-plus';
import type { Pages } from '@/graph/pages';
import QueryState from '@/layout/QueryState.vue';
import { joined, number } from '@/locale/format';
import { t } from '@/locale/words';

defineProps<{ pages: Pages<Row> }>();
</script>

<template>
  <QueryState :query="pages.query">
    <slot v-if="pages.page" :rows="pages.page.nodes" />
    <div v-if="pages.page && (pages.number > 1 || pages.page.pageInfo.hasNextPage)" class="buttons">
      <span class="note" role="status">
        {{
          joined([
            t('page', { number: pages.number }),
            pages.page.totalCount !== undefined &&
              t('inAll', { count: number(pages.page.totalCount) }),
          ])
        }}
      </span>
      <ElButton size="small" :disabled="pages.number === 1" @click="pages.previous">{{
        t('previous')
      }}</ElButton>
      <ElButton size="small" :disabled="!pages.page.pageInfo.hasNextPage" @click="pages.next">{{
        t('next')
      }}</ElButton>
    </div>
  </QueryState>
</template>
