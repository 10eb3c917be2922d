<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import FactList from '@/tables/FactList.vue';
import { settingGroups } from './groups';

const title = useTitle();
const query = useQuery(api.Settings, () => ({}));
</script>

<template>
  <TitledSection main :title="title">
    <QueryState v-slot="{ data }" :query="query">
      <div class="columns">
        <TitledSection
          v-for="group in settingGroups(data)"
          :key="group.title"
          :title="group.title"
          :actions="[group.edit]"
        >
          <FactList layout="ledger" :of="null" :facts="group.facts" />
        </TitledSection>
      </div>
    </QueryState>
  </TitledSection>
</template>
