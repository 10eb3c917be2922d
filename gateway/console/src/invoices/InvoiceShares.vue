<script setup lang="ts">
import { computed } from 'vue';
import type { Action } from '@/forms/action';
import * as api from '@/generated/api';
import { claimColumns } from '@/insurers/claims/claim';
import { makeClaim } from '@/insurers/claims/claiming';
import { payerPath } from '@/insurers/naming';
import TitledSection from '@/layout/TitledSection.vue';
import { isPositive } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import { setCoverage } from './drafting';
import { type Invoice, isStanding } from './invoice';
import { t } from './phrases';
import { partyName, passOn, withdrawWriteOff, writeOff } from './shares';

const { invoice } = defineProps<{ invoice: Invoice }>();
const payers = computed(() => invoice.shares.filter(({ payer }) => payer));
const isClaimable = computed(
  () =>
    isStanding(invoice) &&
    payers.value.some((share) => isPositive(share.due) && !awaitsAnswer(share)),
);

function awaitsAnswer({ payer }: api.ShareFragment): boolean {
  return invoice.payerClaims.some(
    (claim) => claim.payer.code === payer?.code && ['UNSENT', 'SENT'].includes(claim.status),
  );
}

function actionsOn(share: api.ShareFragment): Action[] {
  if (!isStanding(invoice)) return [];
  // A payer that owes nothing may still stand in the way of the next one's claim.
  const mayPass = isPositive(share.due) || share !== payers.value.at(-1);
  return [
    ...(share.payer && mayPass ? [passOn(invoice, share.payer)] : []),
    writeOff(invoice, share),
    withdrawWriteOff(invoice, share),
  ];
}
</script>

<template>
  <TitledSection
    v-if="invoice.kind !== 'CREDIT_NOTE' && (isStanding(invoice) || invoice.status === 'DRAFT')"
    :title="t('whoPays')"
    :actions="[setCoverage(invoice), { ...makeClaim(invoice.id), when: isClaimable }]"
  >
    <DataTable
      :label="t('whoPays')"
      :rows="invoice.shares"
      empty=""
      :currency="invoice.currency"
      :columns="[
        { label: t('party'), text: partyName, to: ({ payer }) => payer && payerPath(payer) },
        { label: t('share'), money: (it) => it.amount },
        { label: t('paid'), money: (it) => it.paid },
        { label: t('allowed'), when: isPositive(invoice.allowed), money: (it) => it.allowed },
        {
          label: t('writtenOff'),
          when: isPositive(invoice.writtenOff),
          money: (it) => it.writtenOff,
        },
        { label: t('stillDue'), strong: true, money: (it) => it.due },
        { label: t('actions'), actions: actionsOn },
      ]"
    />
  </TitledSection>
  <TitledSection v-if="invoice.payerClaims.length > 0" :title="t('payerClaims')">
    <DataTable
      :label="t('payerClaims')"
      :rows="invoice.payerClaims"
      empty=""
      :columns="claimColumns()"
    />
  </TitledSection>
  <TitledSection v-if="invoice.writeOffs.length > 0" :title="t('writeOffs')">
    <DataTable
      :label="t('writeOffs')"
      :rows="invoice.writeOffs"
      empty=""
      :currency="invoice.currency"
      :columns="[
        { label: t('date'), time: (it) => it.recordedAt, note: (it) => it.recordedByName },
        { label: t('party'), text: (it) => it.payer?.name ?? t('patient') },
        { label: t('reason'), text: (it) => t(it.kind), note: (it) => it.reason },
        { label: t('amount'), money: (it) => it.amount },
      ]"
    />
  </TitledSection>
</template>
