<script setup lang="ts">
import { computed } from 'vue';
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { daysAgo, money } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import FactList from '@/tables/FactList.vue';
import { useFilters } from '@/tables/filters';
import PagedList from '@/tables/PagedList.vue';
import MissedTable from './MissedTable.vue';
import { t } from './phrases';

const DAYS_BACK = 30;

const title = useTitle();
const { from, until } = useFilters({ from: daysAgo(DAYS_BACK), until: daysAgo(0) });
const period = computed(() => ({
  from: from.value || daysAgo(DAYS_BACK),
  until: until.value || daysAgo(0),
}));
const missed = usePages(
  api.MissedCharges,
  () => period.value,
  (data) => data.missedCharges,
);

const replay = (): Action =>
  action({
    label: t('postMissed'),
    permission: 'billing:replay',
    explanation: t('postEffect'),
    run: (_, send) => send(api.MissedChargesReplay, period.value),
    outcome: ({ missedChargesReplay: { amount, failedAdmissionIds } }) => ({
      message: t('posted', { amount: money(amount), failed: failedAdmissionIds.length }),
      isPartial: failedAdmissionIds.length > 0,
    }),
  });
</script>

<template>
  <TitledSection main :title="title" :actions="[replay()]">
    <template #filters>
      <label class="filter">{{ t('from') }} <input v-model.lazy="from" type="date" /></label>
      <label class="filter">{{ t('until') }} <input v-model.lazy="until" type="date" /></label>
    </template>
    <PagedList v-slot="{ rows }" :pages="missed">
      <FactList
        v-if="missed.query.data"
        layout="figures"
        :of="missed.query.data.missedCharges"
        :facts="[
          { label: t('checked'), number: (it) => it.staysChecked },
          { label: t('total'), money: (it) => it.total },
        ]"
      />
      <MissedTable :rows="rows" with-stay />
    </PagedList>
  </TitledSection>
</template>
