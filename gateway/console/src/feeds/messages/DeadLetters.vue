<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import { useSenders } from '../senders/names';
import LetterList from './LetterList.vue';
import { t } from './phrases';

const title = useTitle();
const { resolved, sourceId } = useFilters({ resolved: false, sourceId: unset() });
const senders = useSenders();
const alerts = useQuery(api.FeedAlerts, () => ({}));
</script>

<template>
  <TitledSection main :title="title">
    <template #filters>
      <OptionFilter v-model="sourceId" :label="t('sender')" :options="senders" />
      <ElCheckbox v-model="resolved" :label="t('showResolved')" />
    </template>
    <WarningList :warnings="alerts.data?.adtAlerts.map(({ message }) => message) ?? []" />
    <LetterList :filters="{ resolved, sourceId }" />
  </TitledSection>
</template>
