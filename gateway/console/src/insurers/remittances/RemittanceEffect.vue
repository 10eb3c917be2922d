<script setup lang="ts">
import type * as api from '@/generated/api';
import { joined, number } from '@/locale/format';
import { term } from '@/locale/terms';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { t } from './phrases';
import { remittedColumns } from './remitted';

const MOST_LISTED = 50;

defineProps<{ remittances: api.RemittanceEffectFragment[] }>();

/** What needs a look comes first, so that a long file does not hide it. */
const listed = (claims: api.RemittedClaimFragment[]): api.RemittedClaimFragment[] =>
  [
    ...claims.filter(({ outcome }) => outcome !== 'ANSWERED'),
    ...claims.filter(({ outcome }) => outcome === 'ANSWERED'),
  ].slice(0, MOST_LISTED);
</script>

<template>
  <section v-for="(remittance, index) in remittances" :key="index" class="stack">
    <p class="strong">{{ joined([remittance.payer.name, remittance.traceNumber]) }}</p>
    <p v-if="remittance.isPosted">{{ t('alreadyPosted') }}</p>
    <template v-else>
      <FactList
        layout="figures"
        :of="remittance"
        :facts="[
          { label: t('toBank'), strong: true, money: (it) => it.amount },
          ...remittance.totals.map(({ outcome, count, paid }) => ({
            label: `${term(outcome)} (${number(count)})`,
            money: () => paid,
          })),
        ]"
      />
      <DataTable
        :label="remittance.traceNumber"
        :rows="listed(remittance.claims)"
        :empty="t('noClaims')"
        :columns="remittedColumns({ hasLinks: false })"
      />
      <p v-if="remittance.claims.length > MOST_LISTED" class="note">
        {{ t('onlySome', { count: MOST_LISTED }) }}
      </p>
    </template>
  </section>
</template>
