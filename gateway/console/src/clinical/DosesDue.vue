<script setup lang="ts">
import { computed, useId } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import { t } from './phrases';
import WardDoses from './WardDoses.vue';

const title = useTitle();
const query = useQuery(api.WardsInUse, () => ({}));
const wards = computed(() => {
  const taken = query.data?.bedBoard.filter(({ occupants }) => occupants.length > 0) ?? [];
  return new Map(
    taken.flatMap(({ location: { ward, registeredWard } }) =>
      ward ? [[ward, registeredWard?.name ?? ward] as const] : [],
    ),
  );
});
const { ward: chosen } = useFilters({ ward: unset() });
const ward = computed({
  get: () => chosen.value ?? [...wards.value.keys()][0],
  set: (code) => (chosen.value = code),
});
const id = useId();
</script>

<template>
  <TitledSection main :title="title">
    <template #filters>
      <div v-if="ward" class="filter">
        <label :for="id">{{ t('ward') }}</label>
        <select :id="id" v-model="ward">
          <option v-for="[code, name] in wards" :key="code" :value="code">{{ name }}</option>
        </select>
      </div>
    </template>
    <QueryState :query="query">
      <WardDoses v-if="ward" :ward="ward" />
      <EmptyState v-else :message="t('noWards')" />
    </QueryState>
  </TitledSection>
</template>
