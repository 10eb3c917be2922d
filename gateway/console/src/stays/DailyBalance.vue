<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { day, money, number } from '@/locale/format';
import BalanceChart from './BalanceChart.vue';
import { chargeActions } from './charging';
import { t } from './phrases';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.StayBalance, () => ({ id }));
const balance = computed(() => query.data?.admission?.balance);
</script>

<template>
  <TitledSection :title="t('dailyBalance')" :actions="chargeActions(id)">
    <QueryState :query="query">
      <EmptyState v-if="balance?.days.length === 0" :message="t('noCharges')" />
      <template v-else-if="balance">
        <BalanceChart :days="balance.days" />
        <div class="sheet" tabindex="0" role="group" :aria-label="t('dailyBalance')">
          <table :aria-label="t('dailyBalance')">
            <thead>
              <tr>
                <th scope="col">{{ t('description') }}</th>
                <th
                  v-for="key in ['quantity', 'unitPrice', 'amount', 'cumulative'] as const"
                  :key="key"
                  scope="col"
                  class="numeric"
                >
                  {{ t(key) }}
                </th>
              </tr>
            </thead>
            <tbody v-for="{ date, total, cumulativeTotal, charges } in balance.days" :key="date">
              <tr class="day strong">
                <th scope="rowgroup" colspan="3">{{ day(date) }}</th>
                <td class="numeric">{{ money(total) }}</td>
                <td class="numeric">{{ money(cumulativeTotal) }}</td>
              </tr>
              <tr v-for="charge in charges" :key="charge.id">
                <td class="charge">{{ charge.description }}</td>
                <td class="numeric">{{ number(charge.quantity) }}</td>
                <td class="numeric">{{ money(charge.unitPrice) }}</td>
                <td class="numeric">{{ money(charge.total) }}</td>
                <td />
              </tr>
            </tbody>
            <tfoot>
              <tr class="strong">
                <th scope="row" colspan="4">{{ t('balance') }}</th>
                <td class="numeric">{{ money(balance.total) }}</td>
              </tr>
            </tfoot>
          </table>
        </div>
      </template>
    </QueryState>
  </TitledSection>
</template>

<style scoped>
.day {
  background: #f3f7f6;
}
.charge {
  padding-left: 26px;
}
tfoot tr {
  border-top: 2px solid var(--el-border-color);
}
</style>
