<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import ConflictList from './ConflictList.vue';
import FlagList from './FlagList.vue';
import { t } from './phrases';

const title = useTitle();
const { resolved } = useFilters({ resolved: false });
</script>

<template>
  <TitledSection main :title="title">
    <template #filters><ElCheckbox v-model="resolved" :label="t('showResolved')" /></template>
    <ScreenTabs
      :tabs="[
        { name: 'flags', label: t('flags') },
        { name: 'conflicts', label: t('conflicts') },
      ]"
    >
      <template #flags><FlagList :resolved="resolved" /></template>
      <template #conflicts><ConflictList :resolved="resolved" /></template>
    </ScreenTabs>
  </TitledSection>
</template>
