<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import NoticeTable from './NoticeTable.vue';
import { t } from './phrases';

const title = useTitle();
const { withClosed } = useFilters({ withClosed: false });

const services = (
  [
    ['billing', api.BillingNotices, api.BillingNoticeRead],
    ['feeds', api.AdtNotices, api.AdtNoticeRead],
    ['reclamations', api.ReclamationNotices, api.ReclamationNoticeRead],
  ] as const
).map(([name, list, mark]) => ({
  name,
  mark,
  notices: usePages(
    list,
    () => ({ open: withClosed.value ? null : true }),
    (data) => data.notices,
  ),
}));

/** A service with nothing to say takes no room, unless it could not be asked. */
const shown = computed(() =>
  services.filter(({ notices }) => notices.query.error ?? notices.page?.totalCount),
);
const isLoading = computed(() => services.some(({ notices }) => notices.query.loading));
</script>

<template>
  <TitledSection main :title="title" :aria-busy="isLoading">
    <template #filters><ElCheckbox v-model="withClosed" :label="t('showClosed')" /></template>
    <NoticeTable
      v-for="{ name, notices, mark } in shown"
      :key="name"
      :title="t(name)"
      :notices="notices"
      :mark="mark"
      :with-closed="withClosed"
    />
    <EmptyState v-if="shown.length === 0 && !isLoading" :message="t('none')" />
  </TitledSection>
</template>
