<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import PeriodPicker from '@/reports/PeriodPicker.vue';
import { periodOf } from '@/reports/periods';
import { useViewer } from '@/sign-in/viewer';
import FactList from '@/tables/FactList.vue';
import { useFilters } from '@/tables/filters';
import { editAddress, editPayer, termsInWords } from './payer';
import PayerBalance from './PayerBalance.vue';
import PayerRecord from './PayerRecord.vue';
import PayerShares from './PayerShares.vue';
import PayerStatement from './PayerStatement.vue';
import { t } from './phrases';

/** The payer's code. */
const { id } = defineProps<{ id: string }>();
const viewer = useViewer();
const query = useQuery(api.PayerByCode, () => ({ code: id }));
const payer = computed(() => query.data?.payer);
const { from, until } = useFilters(periodOf('sinceThreeMonths'));
</script>

<template>
  <QueryState :query="query">
    <TitledSection
      v-if="payer"
      main
      :title="payer.name"
      :actions="[editAddress(payer), editPayer(payer)]"
    >
      <FactList
        layout="details"
        :of="payer"
        :facts="[
          { label: t('code'), text: (it) => it.code },
          { label: t('electronicId'), text: (it) => it.electronicId },
          { label: t('filingDays'), number: (it) => it.filingDays },
          { label: t('terms'), text: termsInWords, note: (it) => it.tariff?.name },
          {
            label: t('address'),
            text: ({ address }) => address && joined(Object.values(address), ', '),
          },
          {
            label: t('payerClaims'),
            text: () => t('seeWorklists'),
            to: (it) => `/payer-claims?payerCode=${encodeURIComponent(it.code)}`,
          },
        ]"
      />
      <template v-if="viewer.may('payer-report:read')">
        <PayerBalance :payer="payer" />
        <ScreenTabs
          :tabs="[
            { name: 'open', label: t('openInvoices') },
            { name: 'statement', label: t('statement') },
            { name: 'record', label: t('record') },
          ]"
        >
          <template #open><PayerShares :code="payer.code" /></template>
          <template #statement>
            <PeriodPicker v-model:from="from" v-model:until="until" />
            <PayerStatement :code="payer.code" :period="{ from, until }" />
          </template>
          <template #record>
            <PeriodPicker v-model:from="from" v-model:until="until" />
            <PayerRecord :code="payer.code" :period="{ from, until }" />
          </template>
        </ScreenTabs>
      </template>
    </TitledSection>
  </QueryState>
</template>
