<script setup lang="ts">
import * as api from '@/generated/api';
import TitledSection from '@/layout/TitledSection.vue';
import FactList from '@/tables/FactList.vue';
import { requestsOn } from './approval';
import { t } from './phrases';

defineProps<{ invoice: api.AwaitingApprovalFragment }>();
</script>

<template>
  <TitledSection v-if="invoice.pendingApproval" :title="t('toApprove')">
    <p v-for="request in requestsOn(invoice)" :key="request">{{ request }}</p>
    <FactList
      layout="figures"
      :of="invoice.pendingApproval"
      :currency="invoice.currency"
      :facts="[
        { label: t('billIfRejected'), money: (it) => it.ifRejected.total },
        { label: t('takesOff'), strong: true, money: (it) => it.takenOff },
        { label: t('billIfApproved'), money: (it) => it.ifApproved.total },
        { label: t('patientIfApproved'), money: (it) => it.ifApproved.patientDue },
      ]"
    />
  </TitledSection>
</template>
