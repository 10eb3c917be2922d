<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { translated } from '@/locale/translated';
import { joined } from '@/locale/format';
import { csvAction } from '@/reports/csv';
import FactList from '@/tables/FactList.vue';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { payerPath } from '../naming';
import { t } from './phrases';
import { remittedColumns } from './remitted';
import { unmatchedColumns } from './unmatched';

const { id } = defineProps<{ id: string }>();
const { outcome } = useFilters({ outcome: unset<api.RemittedOutcome>() });
const claims = usePages(
  api.RemittanceClaims,
  () => ({ id, outcome: outcome.value }),
  (data) => data.remittance?.claims,
);
const unmatched = usePages(
  api.RemittanceUnmatched,
  () => ({ id }),
  (data) => data.remittance?.unmatchedMoney,
);
const remittance = computed(() => claims.query.data?.remittance);
</script>

<template>
  <TitledSection main :title="joined([t('remittance'), remittance?.traceNumber], ' ')">
    <template v-if="remittance">
      <FactList
        layout="details"
        :of="remittance"
        :currency="remittance.currency"
        :facts="[
          { label: t('payer'), text: (it) => it.payer.name, to: (it) => payerPath(it.payer) },
          { label: t('paidOn'), day: (it) => it.paidOn },
          { label: t('postedAt'), time: (it) => it.postedAt, note: (it) => it.postedByName },
          { label: t('transfer'), strong: true, money: (it) => it.amount },
        ]"
      />
      <details v-if="remittance.warnings.length > 0" class="card">
        <summary>{{ t('warnings', { count: remittance.warnings.length }) }}</summary>
        <p v-for="(warning, index) in remittance.warnings" :key="index">
          {{ translated(warning) }}
        </p>
      </details>
    </template>
    <TitledSection
      :title="t('claims')"
      :actions="
        remittance ? [csvAction(remittance.traceNumber, remittedColumns(), claims.all)] : []
      "
    >
      <template #filters>
        <TermFilter
          v-model="outcome"
          :label="t('outcome')"
          :values="Object.values(api.RemittedOutcome)"
        />
      </template>
      <PagedTable
        :label="t('claims')"
        :pages="claims"
        :empty="t(outcome ? 'noMatch' : 'noClaims')"
        :columns="remittedColumns()"
      />
    </TitledSection>
    <TitledSection v-if="unmatched.page?.nodes.length" :title="t('unmatched')">
      <PagedTable
        :label="t('unmatched')"
        :pages="unmatched"
        empty=""
        :columns="unmatchedColumns()"
      />
    </TitledSection>
  </TitledSection>
</template>
