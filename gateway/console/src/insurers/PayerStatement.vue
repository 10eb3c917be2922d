<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import type { Period } from '@/reports/periods';
import FactList from '@/tables/FactList.vue';
import PagedTable from '@/tables/PagedTable.vue';
import PayerShares from './PayerShares.vue';
import { t } from './phrases';
import RemittanceTable from './remittances/RemittanceTable.vue';

const { code, period } = defineProps<{ code: string; period: Period }>();
const uses = usePages(
  api.PayerPeriod,
  () => ({ code, ...period }),
  (data) => data.payerStatement.creditUses,
);
</script>

<template>
  <FactList
    v-if="uses.query.data"
    layout="figures"
    :of="uses.query.data.payerStatement.totals"
    :facts="[
      { label: t('billedInPeriod'), money: (it) => it.amount },
      { label: t('paid'), money: (it) => it.paid },
      { label: t('allowed'), money: (it) => it.allowed },
      { label: t('writtenOff'), money: (it) => it.writtenOff },
      { label: t('stillDue'), strong: true, money: (it) => it.due },
      { label: t('remittedInPeriod'), money: (it) => it.remitted },
    ]"
  />
  <PayerShares :code="code" :period="period" />
  <TitledSection :title="t('remittances')">
    <RemittanceTable :filters="{ payerCode: code, ...period }" />
  </TitledSection>
  <TitledSection v-if="uses.page?.nodes.length !== 0" :title="t('creditUses')">
    <PagedTable
      :label="t('creditUses')"
      :pages="uses"
      empty=""
      :columns="[
        { label: t('date'), day: (it) => it.bookedOn, note: (it) => it.usedByName },
        {
          label: t('type'),
          text: (it) => t(it.kind),
          to: ({ payment }) => payment && `/payments/${payment.id}`,
        },
        { label: t('reason'), text: (it) => it.reason },
        { label: t('amount'), money: (it) => it.amount },
      ]"
    />
  </TitledSection>
</template>
