<script setup lang="ts">
import { computed } from 'vue';
import FactList from '@/tables/FactList.vue';
import type { Fact } from './action';

const { facts } = defineProps<{ facts: Fact[] }>();
const columns = computed(() =>
  facts.flatMap((fact) => (fact ? { ...fact, text: () => fact.value } : [])),
);
</script>

<template>
  <FactList v-if="columns.length > 0" layout="ledger" :of="null" :facts="columns" />
</template>
