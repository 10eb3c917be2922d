<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { invoiceColumns } from '@/invoices/invoice';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import FactList from '@/tables/FactList.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { spendDeposit } from './deposits';
import { printEstimate, printStatement } from './documents';
import { paymentColumns } from './payment';
import { t } from './phrases';

/** With a heading it is a part of the patient's page. */
const { id, heading = undefined } = defineProps<{ id: string; heading?: string }>();
const invoices = usePages(
  api.PatientAccount,
  () => ({ id }),
  (data) => data.patient?.invoices,
);
const payments = usePages(
  api.PatientPayments,
  () => ({ id }),
  (data) => data.patient?.payments,
);
const patient = computed(() => invoices.query.data?.patient);
</script>

<template>
  <TitledSection
    :main="!heading"
    :title="heading ?? (patientName(patient) || t('patient'))"
    :actions="patient ? [printStatement(id), printEstimate({ patientId: id })] : []"
  >
    <FactList
      v-if="patient?.account"
      layout="figures"
      :of="patient.account"
      :facts="[
        { label: t('due'), money: (it) => it.due },
        { label: t('deposit'), money: (it) => it.deposit },
        { label: t('balance'), strong: true, money: (it) => it.balance },
      ]"
    />
    <TitledSection :title="t('invoices')">
      <PagedTable
        :label="t('invoices')"
        :pages="invoices"
        :empty="t('noInvoices')"
        :columns="[
          ...invoiceColumns(),
          {
            label: t('actions'),
            actions: (it) => [spendDeposit(it, id, patient?.account?.deposit ?? '0')],
          },
        ]"
      />
    </TitledSection>
    <TitledSection :title="t('payments')">
      <PagedTable
        :label="t('payments')"
        :pages="payments"
        :empty="t('none')"
        :columns="paymentColumns()"
      />
    </TitledSection>
  </TitledSection>
</template>
