<script setup lang="ts">
import { computed } from 'vue';
import { action } from '@/forms/action';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import { invoiceColumns, sumFacts } from '@/invoices/invoice';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { addLine } from '@/stays/charging';
import type { Stay } from '@/stays/tabs';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import MissedTable from './MissedTable.vue';
import { t } from './phrases';

const { stay } = defineProps<{ stay: Stay }>();
const query = useQuery(api.BillReview, () => ({ id: stay.id }));
const review = computed(() => query.data?.admission?.billReview);

const actions = computed(() => {
  const { id, status, readyForDischarge } = stay;
  return [
    addLine(id),
    action({
      label: t('confirmOpen'),
      permission: 'billing:replay',
      when: query.data?.admission?.billing?.stale === true,
      run: (_, send) => send(api.StayConfirm, { id }),
    }),
    action({
      label: t('postMissed'),
      permission: 'billing:replay',
      when: Boolean(review.value?.missedCharges?.some(({ amount }) => amount)),
      explanation: t('postEffect'),
      run: (_, send) => send(api.StayReplay, { id }),
    }),
    action({
      label: t('generate'),
      permission: 'invoice:create',
      when: Boolean(review.value?.draft) && (status === 'DISCHARGED' || readyForDischarge),
      tone: 'primary',
      explanation: t('generateEffect'),
      run: (_, send) => send(api.InvoiceGenerate, { id }),
      outcome: ({ invoiceGenerate }) => ({ goTo: `/invoices/${invoiceGenerate.id}` }),
    }),
  ];
});
</script>

<template>
  <TitledSection :title="t('review')" :actions="actions">
    <QueryState v-slot="{ data: { admission } }" :query="query">
      <template v-if="review">
        <WarningList :warnings="review.warnings" />
        <div v-if="review.draft" class="columns">
          <DataTable
            :label="t('byCategory')"
            :rows="review.categories"
            :empty="t('noDraft')"
            :currency="review.draft.currency"
            :columns="[
              { label: t('category'), term: (it) => it.category ?? 'OTHER' },
              { label: t('count'), number: (it) => it.count },
              { label: t('subtotal'), money: (it) => it.subtotal },
            ]"
          />
          <FactList
            layout="ledger"
            :of="review.draft"
            :facts="sumFacts(review.draft)"
            :currency="review.draft.currency"
          />
        </div>
        <EmptyState v-else :message="t('noDraft')" />
        <TitledSection v-if="review.missedCharges" :title="t('missed')"
          ><MissedTable :rows="review.missedCharges"
        /></TitledSection>
      </template>
      <TitledSection v-if="admission?.invoices" :title="t('invoices')">
        <DataTable
          :label="t('invoices')"
          :rows="admission.invoices"
          :empty="t('noInvoices')"
          :columns="invoiceColumns()"
        />
      </TitledSection>
    </QueryState>
  </TitledSection>
</template>
