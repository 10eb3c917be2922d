<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import { csvAction } from '@/reports/csv';
import type { Period } from '@/reports/periods';
import type { Column } from '@/tables/column';
import PagedTable from '@/tables/PagedTable.vue';
import { invoiceColumn } from './naming';
import { t } from './phrases';

type Line = api.PayerSharesQuery['payerStatement']['invoices']['nodes'][number];

/** With a period, the shares of its invoices. Without one, all that are still due. */
const { code, period = undefined } = defineProps<{ code: string; period?: Period }>();
const shares = usePages(
  api.PayerShares,
  () => ({ code, ...period, onlyDue: !period }),
  (data) => data.payerStatement.invoices,
);
const title = computed(() => t(period ? 'invoices' : 'openInvoices'));
const columns = computed((): Column<Line>[] => [
  invoiceColumn((it) => it.invoice),
  { label: t('issued'), time: (it) => it.invoice.issuedAt },
  { label: t('share'), money: (it) => it.amount },
  { label: t('paid'), money: (it) => it.paid },
  { label: t('allowed'), money: (it) => it.allowed },
  { label: t('writtenOff'), money: (it) => it.writtenOff },
  { label: t('stillDue'), strong: true, money: (it) => it.due },
]);
</script>

<template>
  <TitledSection
    :title="title"
    :actions="[csvAction(joined([code, title, period?.until], ' '), columns, shares.all)]"
  >
    <PagedTable
      :label="title"
      :pages="shares"
      :empty="t(period ? 'noInvoices' : 'owesNothing')"
      :columns="columns"
    />
  </TitledSection>
</template>
