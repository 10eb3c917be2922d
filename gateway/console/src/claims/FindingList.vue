<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { unset, useFilters } from '@/tables/filters';
import PagedList from '@/tables/PagedList.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import FindingCard from './FindingCard.vue';
import { t } from './phrases';

const { id } = defineProps<{ id: string }>();
const { severity, code } = useFilters({ severity: unset<api.FindingSeverity>(), code: '' });
const findings = usePages(
  api.Findings,
  () => ({ id, severity: severity.value, code: code.value || null }),
  (data) => data.claimRun?.findings,
);
</script>

<template>
  <TitledSection :title="t('findings')">
    <template #filters>
      <TermFilter
        v-model="severity"
        :label="t('severity')"
        :values="Object.values(api.FindingSeverity)"
      />
      <SearchBox v-model="code" :label="t('code')" />
    </template>
    <PagedList v-slot="{ rows }" :pages="findings">
      <EmptyState v-if="rows.length === 0" :message="t('noFindings')" />
      <FindingCard
        v-for="(finding, index) in rows"
        :key="`${index}/${finding.message}`"
        :finding="finding"
      />
    </PagedList>
  </TitledSection>
</template>
