<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import type { Column } from '@/tables/column';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { useFilters } from '@/tables/filters';
import { csvAction } from './csv';
import { accountName } from './ledger';
import { filtered } from './links';
import PeriodPicker from './PeriodPicker.vue';
import { periodOf } from './periods';
import { t } from './phrases';

type Row = api.TrialBalancesQuery['trialBalances'][number]['accounts'][number] & {
  currency: string;
};

const ORDER = Object.values(api.LedgerAccount);

const title = useTitle();
const { from, until } = useFilters(periodOf('thisMonth'));
const query = useQuery(api.TrialBalances, () => ({ from: from.value, until: until.value }));

const balances = computed(() =>
  (query.data?.trialBalances ?? []).map(({ accounts, ...sums }) => ({
    ...sums,
    rows: accounts
      .map((it) => ({ ...it, currency: sums.currency }))
      .sort((left, right) => ORDER.indexOf(left.account) - ORDER.indexOf(right.account)),
  })),
);

const currency = (it: Row): string => it.currency;
const columns = computed((): Column<Row>[] => [
  {
    label: t('account'),
    text: (it) => accountName(it.account),
    to: ({ account }) => filtered('/journal', { account, from: from.value, until: until.value }),
  },
  { label: t('opening'), money: (it) => it.opening, currency },
  { label: t('debits'), money: (it) => it.debit, currency },
  { label: t('credits'), money: (it) => it.credit, currency },
  { label: t('closing'), money: (it) => it.balance, currency, strong: true },
]);
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="[
      csvAction(`trial-balance-${from}-${until}`, columns, () => balances.flatMap((it) => it.rows)),
    ]"
  >
    <template #filters><PeriodPicker v-model:from="from" v-model:until="until" /></template>
    <QueryState :query="query">
      <EmptyState v-if="balances.length === 0" :message="t('noPostings')" />
      <template v-for="balance in balances" :key="balance.currency">
        <h2 v-if="balances.length > 1">{{ t('inCurrency', { currency: balance.currency }) }}</h2>
        <FactList
          layout="figures"
          :of="balance"
          :currency="balance.currency"
          :facts="[
            { label: t('debits'), money: (it) => it.debit },
            { label: t('credits'), money: (it) => it.credit },
          ]"
        />
        <DataTable
          :label="joined([title, balances.length > 1 && balance.currency])"
          :rows="balance.rows"
          :columns="columns"
          empty=""
        />
      </template>
      <p v-if="balances.length > 0" class="note">{{ t('balanceMeaning') }}</p>
    </QueryState>
  </TitledSection>
</template>
