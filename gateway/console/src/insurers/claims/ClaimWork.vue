<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { number } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PayerFilter from '../PayerFilter.vue';
import UnmatchedList from '../remittances/UnmatchedList.vue';
import BatchList from './BatchList.vue';
import { findClaim, makeBatch } from './claiming';
import ClaimList from './ClaimList.vue';
import DenialList from './DenialList.vue';
import { t } from './phrases';
import UnclaimedList from './UnclaimedList.vue';
import UnderpaymentList from './UnderpaymentList.vue';

/** In the order that a claim goes through them. */
const WORKLISTS = [
  'toClaim',
  'nearLimit',
  'toMend',
  'toSend',
  'unanswered',
  'outOfDate',
  'denied',
  'underpaid',
  'unmatched',
] as const;

const title = useTitle();
const { payerCode } = useFilters({ payerCode: unset<string>() });
const counts = useQuery(api.ClaimWorkCounts, () => ({ payerCode: payerCode.value }));

const tabs = computed(() => [
  ...WORKLISTS.map((name) => {
    const count = counts.data?.[name].totalCount;
    return { name, label: count ? `${t(name)} (${number(count)})` : t(name) };
  }),
  { name: 'batches', label: t('batches') },
  { name: 'every', label: t('every') },
]);
</script>

<template>
  <TitledSection main :title="title" :actions="[findClaim(), makeBatch(payerCode)]">
    <template #filters><PayerFilter v-model="payerCode" /></template>
    <ScreenTabs :tabs="tabs">
      <template #toClaim><UnclaimedList name="toClaim" :payer-code="payerCode" /></template>
      <template #nearLimit><UnclaimedList name="nearLimit" :payer-code="payerCode" /></template>
      <template #toMend><ClaimList name="toMend" :payer-code="payerCode" /></template>
      <template #toSend><ClaimList name="toSend" :payer-code="payerCode" /></template>
      <template #unanswered><ClaimList name="unanswered" :payer-code="payerCode" /></template>
      <template #outOfDate><ClaimList name="outOfDate" :payer-code="payerCode" /></template>
      <template #denied><DenialList :payer-code="payerCode" /></template>
      <template #underpaid><UnderpaymentList :payer-code="payerCode" /></template>
      <template #unmatched><UnmatchedList :payer-code="payerCode" /></template>
      <template #batches><BatchList :payer-code="payerCode" /></template>
      <template #every><ClaimList name="every" :payer-code="payerCode" /></template>
    </ScreenTabs>
  </TitledSection>
</template>
