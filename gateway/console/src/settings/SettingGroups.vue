<script setup lang="ts">
import TitledSection from '@/layout/TitledSection.vue';
import FactList from '@/tables/FactList.vue';
import type { Group } from './group';

defineProps<{ groups: Group[] }>();
</script>

<template>
  <div class="columns">
    <TitledSection
      v-for="{ title, actions, facts } in groups"
      :key="title"
      :title="title"
      :actions="actions"
    >
      <FactList layout="ledger" :of="null" :facts="facts" />
    </TitledSection>
  </div>
</template>
