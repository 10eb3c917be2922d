<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import { translated } from '@/locale/translated';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import type { Column } from '@/tables/column';
import FactList from '@/tables/FactList.vue';
import { useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import { CURRENCY, t } from './phrases';

type Line = api.FeeReconciliationQuery['reclamationReconciliation']['nodes'][number];

const { from, until, discrepanciesOnly } = useFilters({
  from: '',
  until: '',
  discrepanciesOnly: false,
});
const lines = usePages(
  api.FeeReconciliation,
  () => ({
    from: from.value || null,
    until: until.value || null,
    discrepanciesOnly: discrepanciesOnly.value,
  }),
  (data) => data.reclamationReconciliation,
);

const figures = <Row extends Pick<Line, 'amounts'>>(): Column<Row>[] => [
  { label: t('expected'), money: (it) => it.amounts.montantAttendu },
  { label: t('degrevement'), money: (it) => it.amounts.degrevement },
  { label: t('feeCalculated'), money: (it) => it.amounts.htCalcule },
  { label: t('feeBilled'), strong: true, money: (it) => it.amounts.htFacture },
  { label: t('commissions'), money: (it) => it.amounts.commissionsHt },
];
</script>

<template>
  <TitledSection :title="t('reconciliation')">
    <template #filters>
      <ElCheckbox v-model="discrepanciesOnly" :label="t('discrepanciesOnly')" />
      <PeriodPicker v-model:from="from" v-model:until="until" optional />
    </template>
    <FactList
      v-if="lines.query.data"
      layout="figures"
      :of="{ amounts: lines.query.data.reclamationReconciliation.totals }"
      :currency="CURRENCY"
      :facts="figures()"
    />
    <PagedTable
      :label="t('reconciliation')"
      :pages="lines"
      :empty="t('noMatch')"
      :currency="CURRENCY"
      :columns="[
        {
          label: t('reference'),
          text: (it) => it.reclamation.reference ?? t('reclamation'),
          to: (it) => `/reclamations/${it.reclamation.id}`,
          note: (it) =>
            joined([it.reclamation.client.name, translated(it.changesSinceApproval.join(' '))]),
          badges: (it) => [it.hasDiscrepancy && 'FLAGGED'],
        },
        ...figures<Line>(),
      ]"
    />
  </TitledSection>
</template>
