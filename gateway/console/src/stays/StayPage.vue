<script setup lang="ts">
import { useRoute } from 'vue-router';
import { checkoutActions } from '@/checkout/clearance';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TabLinks from '@/layout/TabLinks.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { isPositive, patientName, place } from '@/locale/format';
import { takeDeposit } from '@/payments/taking';
import { isInUse } from '@/shell/modules';
import { useViewer } from '@/sign-in/viewer';
import FactList from '@/tables/FactList.vue';
import { isOnLeave, movementActions } from './movements';
import { t } from './phrases';
import StayDoubts from './StayDoubts.vue';
import { STAY_TABS } from './tabs';

const { id } = defineProps<{ id: string }>();
const route = useRoute();
const viewer = useViewer();
const query = useQuery(api.Stay, () => ({ id, bills: viewer.may('billing:read') }));
const tabs = STAY_TABS.filter(
  ({ meta }) => viewer.may(meta.permission) && (!('module' in meta) || isInUse(meta.module)),
);
</script>

<template>
  <QueryState v-slot="{ data: { admission: stay } }" :query="query">
    <TitledSection
      v-if="stay"
      main
      :title="patientName(stay.patient)"
      :states="[
        stay.status,
        isOnLeave(stay) && 'ON_LEAVE',
        stay.status === 'ACTIVE' && stay.readyForDischarge && 'READY',
        stay.billing?.checkout.clearedAt ? 'CHECKED_OUT' : null,
      ]"
      :actions="[takeDeposit(stay), ...movementActions(stay), ...checkoutActions(stay)]"
    >
      <FactList
        layout="details"
        :of="stay"
        :facts="[
          {
            label: t('mrn'),
            text: (it) => it.patient.mrn,
            to: (it) => `/patients/${it.patient.id}`,
          },
          { label: t('birthDate'), day: (it) => it.patient.birthDate },
          { label: t('visit'), text: (it) => it.visitNumber },
          { label: t('type'), term: (it) => it.type },
          { label: t('bed'), text: (it) => place(it.location) },
          { label: t('admitted'), time: (it) => it.admittedAt },
          { label: t('discharged'), time: (it) => it.dischargedAt },
        ]"
      />
      <StayDoubts :stay="stay" />
      <FactList
        v-if="stay.runningBill"
        layout="figures"
        :of="stay.runningBill"
        :facts="[
          { label: t('runningBill'), money: (it) => it.total },
          { label: t('deposit'), money: (it) => it.deposit },
          { label: t('paid'), money: (it) => it.paid },
          {
            label: t('insurerDue'),
            when: isPositive(stay.runningBill.insurerDue),
            money: (it) => it.insurerDue,
          },
          { label: t('toCollect'), strong: true, money: (it) => it.toCollect },
        ]"
      />
      <TabLinks
        :tabs="
          tabs.map(({ name }) => ({
            label: t(name),
            to: { name, params: { id } },
            isCurrent: route.name === name,
          }))
        "
      />
      <RouterView :stay="stay" />
    </TitledSection>
  </QueryState>
</template>
