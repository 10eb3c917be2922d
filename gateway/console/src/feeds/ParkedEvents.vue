<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import * as api from '@/generated/api';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import ParkedList from './ParkedList.vue';
import { t } from './phrases';

const title = useTitle();
const { resolved } = useFilters({ resolved: false });
</script>

<template>
  <TitledSection main :title="title">
    <template #filters><ElCheckbox v-model="resolved" :label="t('showResolved')" /></template>
    <p class="note">{{ t('parked') }}</p>
    <ParkedList
      :title="t('billing')"
      :resolved="resolved"
      :list="api.BillingParked"
      :retry="api.BillingParkedRetry"
      :resolve="api.BillingParkedResolve"
    />
    <ParkedList
      :title="t('pharmacy')"
      :resolved="resolved"
      :list="api.PharmacyParked"
      :retry="api.PharmacyParkedRetry"
      :resolve="api.PharmacyParkedResolve"
    />
    <ParkedList
      :title="t('claims')"
      :resolved="resolved"
      :list="api.ClaimParked"
      :retry="api.ClaimParkedRetry"
      :resolve="api.ClaimParkedResolve"
    />
  </TitledSection>
</template>
