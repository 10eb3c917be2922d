<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import FeeCalculation from './FeeCalculation.vue';
import { t } from './phrases';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.BillingPreview, () => ({ id }));
</script>

<template>
  <TitledSection :title="t('preview')">
    <QueryState
      v-slot="{
        data: {
          reclamationBillingPreview: { missing, calculation },
        },
      }"
      :query="query"
    >
      <WarningList
        :warnings="[...missing.map(({ message }) => message), ...(calculation?.anomalies ?? [])]"
      />
      <FeeCalculation v-if="calculation" :calculation="calculation" />
    </QueryState>
  </TitledSection>
</template>
