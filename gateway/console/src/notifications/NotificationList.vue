<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import * as api from '@/generated/api';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import NoticeTable from './NoticeTable.vue';
import { t } from './phrases';

const title = useTitle();
const { withRead } = useFilters({ withRead: false });
</script>

<template>
  <TitledSection main :title="title">
    <template #filters><ElCheckbox v-model="withRead" :label="t('showRead')" /></template>
    <NoticeTable
      :title="t('billing')"
      :with-read="withRead"
      :list="api.BillingNotices"
      :mark="api.BillingNoticeRead"
    />
    <NoticeTable
      :title="t('feeds')"
      :with-read="withRead"
      :list="api.AdtNotices"
      :mark="api.AdtNoticeRead"
    />
    <NoticeTable
      :title="t('reclamations')"
      :with-read="withRead"
      :list="api.ReclamationNotices"
      :mark="api.ReclamationNoticeRead"
    />
  </TitledSection>
</template>
