<script setup lang="ts">
import { computed } from 'vue';
import type { Action } from '@/forms/action';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import { liftWaiver, withdrawAdjustment } from '@/invoices/corrections';
import { invoiceColumns, sumFacts } from '@/invoices/invoice';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { isPositive } from '@/locale/format';
import { addLine } from '@/stays/charging';
import type { Stay } from '@/stays/tabs';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import MissedTable from './MissedTable.vue';
import { t } from './phrases';
import { confirmOpen, generateInvoice, issueInterim, postMissed } from './stay-billing';

const { stay } = defineProps<{ stay: Stay }>();
const query = useQuery(api.BillReview, () => ({ id: stay.id }));
const review = computed(() => query.data?.admission?.billReview);

/** An adjustment that was withdrawn is among them too, and is no charge to bill. */
const waivers = computed(
  () => review.value?.waivers.filter((it) => it.type !== 'ADJUSTMENT') ?? [],
);

const actions = computed((): Action[] => {
  const { id, status, type, readyForDischarge } = stay;
  const { draft, missedCharges } = review.value ?? {};
  const isEnding = status === 'DISCHARGED' || readyForDischarge;
  return [
    addLine(id),
    { ...confirmOpen(id), when: query.data?.admission?.billing?.stale === true },
    { ...postMissed(id), when: Boolean(missedCharges?.some(({ amount }) => amount)) },
    { ...issueInterim(id), when: Boolean(draft) && !isEnding && type !== 'AMBULATORY' },
    {
      ...generateInvoice(id, draft?.total ?? '0'),
      when: Boolean(draft) && isEnding,
      tone: 'primary',
    },
  ];
});

const takenOff = (): Column<api.TakenOffFragment>[] => [
  { label: t('date'), day: (it) => it.date },
  { label: t('description'), text: (it) => it.description },
  { label: t('reason'), text: (it) => it.reason, note: (it) => it.postedByName },
  { label: t('amount'), money: (it) => it.total },
];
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
        <TitledSection v-if="review.reductions.length > 0" :title="t('reductions')">
          <DataTable
            :label="t('reductions')"
            :rows="review.reductions"
            empty=""
            :columns="[
              ...takenOff(),
              { label: t('unused'), money: (it) => isPositive(it.unused) && it.unused },
              { label: t('actions'), actions: (it) => [withdrawAdjustment(it)] },
            ]"
          />
        </TitledSection>
        <TitledSection v-if="waivers.length > 0" :title="t('waivers')">
          <DataTable
            :label="t('waivers')"
            :rows="waivers"
            empty=""
            :columns="[...takenOff(), { label: t('actions'), actions: (it) => [liftWaiver(it)] }]"
          />
        </TitledSection>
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
