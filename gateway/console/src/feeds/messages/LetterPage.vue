<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import LetterCard from './LetterCard.vue';
import { t } from './phrases';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.DeadLetter, () => ({ id }));
</script>

<template>
  <QueryState v-slot="{ data: { adtDeadLetter: letter } }" :query="query">
    <TitledSection v-if="letter" main :title="t('deadLetter')">
      <LetterCard :letter="letter" is-open />
    </TitledSection>
  </QueryState>
</template>
