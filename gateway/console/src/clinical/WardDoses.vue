<script setup lang="ts">
import { computed } from 'vue';
import ActionButtons from '@/forms/ActionButtons.vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import StatusBadges from '@/layout/StatusBadges.vue';
import { day, joined, patientName, place, time } from '@/locale/format';
import { doseInWords, roundActions } from './doses';
import { directions, orderName } from './orders';
import { t } from './phrases';

const { ward } = defineProps<{ ward: string }>();
const query = useQuery(api.DosesDue, () => ({ ward }));

/** A round goes from bed to bed, and starts with whoever has waited longest. */
const patients = computed(() => {
  const due = query.data?.dosesDue ?? [];
  const stays = new Map(due.map(({ admission }) => [admission.id, admission]));
  return [...stays.values()].map((stay) => ({
    ...stay,
    doses: due.filter(({ admission }) => admission.id === stay.id),
  }));
});
</script>

<template>
  <QueryState :query="query">
    <EmptyState v-if="patients.length === 0" :message="t('noneDue')" />
    <article
      v-for="{ id, patient, location, doses } in patients"
      :key="id"
      class="card"
      :aria-label="patientName(patient)"
    >
      <h2>
        <RouterLink :to="`/stays/${id}/orders`">{{ patientName(patient) }}</RouterLink>
      </h2>
      <p>
        {{
          joined([
            place(location),
            patient.birthDate && t('born', { date: day(patient.birthDate) }),
            patient.mrn,
          ])
        }}
      </p>
      <div v-for="dose in doses" :key="dose.medicalOrder.id + dose.dueAt" class="dose spread">
        <div class="what">
          <p class="drug strong">{{ orderName(dose.medicalOrder) }}</p>
          <p>{{ joined([directions(dose.medicalOrder), dose.medicalOrder.observations]) }}</p>
        </div>
        <div class="when">
          <p>
            {{ t('due') }} {{ time(dose.dueAt) }}
            <StatusBadges
              :states="[
                dose.overdue && 'OVERDUE',
                !dose.medicalOrder.inventoryItem && 'ORDER_NOT_LINKED',
              ]"
            />
          </p>
          <p v-if="dose.lapsed" class="note">{{ t('lapsed') }}</p>
          <p class="note">{{ joined([t('lastDose'), doseInWords(dose.medicalOrder.lastDose)]) }}</p>
        </div>
        <ActionButtons :actions="roundActions(dose)" />
      </div>
    </article>
  </QueryState>
</template>

<style scoped>
.dose {
  margin-top: 10px;
  padding-top: 10px;
  border-top: var(--rule);
}
.what,
.when {
  flex: 1 1 16rem;
  min-width: 0;
}
.drug {
  font-size: 15px;
}
@media (width < 40rem) {
  .dose .buttons {
    flex: 1 1 100%;
  }
  .dose :deep(.el-button) {
    flex: 1;
    height: 44px;
  }
}
</style>
