<script setup lang="ts">
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { useSenders } from '../senders/names';
import DoubtfulLines from './DoubtfulLines.vue';
import { addMapping } from './mapping';
import MappingList from './MappingList.vue';
import { t } from './phrases';
import SenderDay from './SenderDay.vue';
import UnpricedCodes from './UnpricedCodes.vue';
import WaitingLines from './WaitingLines.vue';

const title = useTitle();
const senders = useSenders();
const ofCharges = useSenders('ofCharges');
</script>

<template>
  <TitledSection main :title="title" :actions="[addMapping(ofCharges)]">
    <ScreenTabs
      :tabs="[
        { name: 'unknown', label: t('unknownCodes') },
        { name: 'mappings', label: t('mappings') },
        { name: 'doubts', label: t('inDoubt') },
        { name: 'waiting', label: t('waitingForStay') },
        { name: 'day', label: t('dayTotals') },
      ]"
    >
      <template #unknown><UnpricedCodes /></template>
      <template #mappings><MappingList :senders="senders" /></template>
      <template #doubts><DoubtfulLines /></template>
      <template #waiting><WaitingLines /></template>
      <template #day><SenderDay :senders="ofCharges" /></template>
    </ScreenTabs>
  </TitledSection>
</template>
