<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import PagedList from '@/tables/PagedList.vue';
import LetterCard from './LetterCard.vue';
import { t } from './phrases';

/** With `quiet`, it says nothing if there are none. */
const { filters } = defineProps<{ filters: api.DeadLettersQueryVariables; quiet?: boolean }>();
const letters = usePages(
  api.DeadLetters,
  () => filters,
  (data) => data.adtDeadLetters,
);
</script>

<template>
  <PagedList v-slot="{ rows }" :pages="letters">
    <EmptyState v-if="rows.length === 0 && !quiet" :message="t('noLetters')" />
    <LetterCard v-for="letter in rows" :key="letter.id" :letter="letter" />
  </PagedList>
</template>
