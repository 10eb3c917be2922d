<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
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
import { accountName, LEDGER_ACCOUNTS } from './ledger';
import { filtered } from './links';
import PeriodPicker from './PeriodPicker.vue';
import { type Period, periodOf } from './periods';
import { t } from './phrases';

type Balance = api.TrialBalancesQuery['trialBalances'][number];
type Row = Balance['accounts'][number] & Pick<Balance, 'currency'>;

const title = useTitle();
const { from, until } = useFilters(periodOf('thisMonth'));
const period = (): Period => ({ from: from.value, until: until.value });
const query = useQuery(api.TrialBalances, period);

function rowsOf({ accounts, currency }: Balance): Row[] {
  return LEDGER_ACCOUNTS.flatMap((account) => accounts.filter((it) => it.account === account)).map(
    (it) => ({ ...it, currency }),
  );
}

const balances = computed(() => query.data?.trialBalances ?? []);
const numbers = computed(() => query.data?.billingSettings.accountNumbers ?? []);
const allRows = async (): Promise<Row[]> =>
  (await read(api.TrialBalances, period())).trialBalances.flatMap(rowsOf);

const currency = (it: Row): string => it.currency;
const columns = computed((): Column<Row>[] => [
  {
    label: t('account'),
    text: (it) => accountName(it.account),
    to: ({ account }) => filtered('/journal', { account, ...period() }),
  },
  {
    label: t('number'),
    text: ({ account }) => numbers.value.find((it) => it.account === account)?.number,
    when: numbers.value.length > 0,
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
    :actions="[csvAction(`trial-balance-${from}-${until}`, columns, allRows)]"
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
          :rows="rowsOf(balance)"
          :columns="columns"
          empty=""
        />
      </template>
      <p v-if="balances.length > 0" class="note">{{ t('balanceMeaning') }}</p>
    </QueryState>
  </TitledSection>
</template>
