<!--
  The parts of one screen. Each is the slot of its name, and has an address, such as `/feeds?tab=log`.

  <ScreenTabs :tabs="[{ name: 'senders', label: t('senders') }, { name: 'log', label: t('log') }]">
    <template #senders><SenderList /></template>
    <template #log><MessageLog /></template>
  </ScreenTabs>
-->
<script setup lang="ts">
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import type { Permission } from '@/sign-in/permissions';
import { useViewer } from '@/sign-in/viewer';
import TabLinks from './TabLinks.vue';

const { tabs } = defineProps<{
  tabs: { name: string; label: string; permission?: Permission; when?: boolean }[];
}>();
const route = useRoute();
const viewer = useViewer();

const offered = computed(() =>
  tabs.filter(({ when, permission }) => when !== false && viewer.may(permission)),
);
const current = computed(
  () => (offered.value.find(({ name }) => name === route.query.tab) ?? offered.value[0])?.name,
);
</script>

<template>
  <TabLinks
    v-if="offered.length > 1"
    :tabs="
      offered.map(({ name, label }) => ({
        label,
        to: { query: { ...route.query, tab: name } },
        isCurrent: name === current,
      }))
    "
  />
  <div v-if="current" :key="current" class="stack"><slot :name="current" /></div>
</template>
