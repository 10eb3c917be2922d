<script setup lang="ts">
import { computed } from 'vue';
import ActionButtons from '@/forms/ActionButtons.vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import StatusBadges from '@/layout/StatusBadges.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, time } from '@/locale/format';
import { useViewer } from '@/sign-in/viewer';
import type { Stay } from '@/stays/tabs';
import DispensedList from './DispensedList.vue';
import DoseHistory from './DoseHistory.vue';
import { doseActions } from './doses';
import { directions, orderActions, orderName, writeOrder } from './orders';
import { t } from './phrases';

const { stay } = defineProps<{ stay: Stay }>();
const viewer = useViewer();
const query = useQuery(api.StayOrders, () => ({ id: stay.id }));
const orders = computed(() => query.data?.admission?.medicalOrders);

const stockOf = ({ inventoryItem: item }: api.OrderFragment): string | null =>
  item && joined([item.name, !item.isService && t('inStock', { stock: item.stock })], ', ');
</script>

<template>
  <TitledSection :title="t('orders')" :actions="[writeOrder(stay)]">
    <QueryState :query="query">
      <EmptyState v-if="orders?.length === 0" :message="t('noOrders')" />
      <article
        v-for="order in orders"
        :key="order.id"
        class="card stack"
        :aria-label="orderName(order)"
      >
        <div class="spread">
          <div>
            <p>
              <span class="strong">{{ orderName(order) }}</span>
              <StatusBadges
                :states="[order.category, order.status, !order.inventoryItem && 'ORDER_NOT_LINKED']"
              />
            </p>
            <p>{{ joined([directions(order), order.observations, order.discontinuedReason]) }}</p>
            <p class="note">
              {{ joined([order.orderedByName, time(order.orderedAt), stockOf(order)]) }}
            </p>
          </div>
          <ActionButtons :actions="[...orderActions(order), ...doseActions(order, stay)]" />
        </div>
        <DoseHistory
          v-if="order.category === 'MEDICAMENTOS' && viewer.may('medication:read')"
          :order-id="order.id"
        />
      </article>
    </QueryState>
    <DispensedList v-if="viewer.may('inventory:write')" :id="stay.id" />
  </TitledSection>
</template>
