<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import RateTable from '@/registers/RateTable.vue';
import { useTitle } from '@/shell/use-title';
import { t } from './phrases';
import { isOpen, stepsOf } from './steps';

const title = useTitle();
const query = useQuery(api.SetupState, () => ({}));
const steps = computed(() => (query.data ? stepsOf(query.data) : []));
const left = computed(() => steps.value.filter(isOpen).length);
</script>

<template>
  <TitledSection main :title="title">
    <QueryState v-slot="{ data }" :query="query">
      <p role="status">{{ left > 0 ? t('stepsLeft', { left }) : t('ready') }}</p>
      <ol class="stack">
        <li v-for="(step, index) in steps" :key="step.title">
          <article class="card" :aria-label="step.title">
            <span class="mark" :class="{ done: step.state === 'SET_UP' }" aria-hidden="true">{{
              step.state === 'SET_UP' ? '✓' : index + 1
            }}</span>
            <TitledSection :title="step.title" :states="[step.state]" :actions="step.actions">
              <template v-if="step.link" #filters>
                <RouterLink :to="step.link.to">{{ step.link.label }}</RouterLink>
              </template>
              <p>{{ step.summary }}</p>
              <WarningList :warnings="[step.warning]" />
              <RateTable v-if="step.rates?.length" :rates="step.rates" :wards="data.wards" />
            </TitledSection>
          </article>
        </li>
      </ol>
    </QueryState>
  </TitledSection>
</template>

<style scoped>
ol {
  max-width: 58rem;
  margin: 0;
  padding: 0;
  list-style: none;
  gap: 8px;
}
article {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 12px;
}
section {
  gap: 6px;
}
.mark {
  width: 26px;
  height: 26px;
  margin-top: 3px;
  border: 1px solid var(--el-border-color);
  border-radius: 50%;
  color: var(--quiet);
  line-height: 24px;
  text-align: center;
}
.done {
  border-color: var(--el-color-primary);
  background: var(--el-color-primary);
  color: white;
}
</style>
