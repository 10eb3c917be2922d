<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import PagedTable from '@/tables/PagedTable.vue';
import { payerPath } from './naming';
import { editPayer, registerPayer, termsInWords } from './payer';
import { t } from './phrases';

const title = useTitle();
const payers = usePages(
  api.PayerRecords,
  () => ({}),
  (data) => data.payers,
);
const unregistered = usePages(
  api.StaysOfUnregisteredPayers,
  () => ({}),
  (data) => data.unregisteredPayers,
);
</script>

<template>
  <TitledSection main :title="title" :actions="[registerPayer()]">
    <PagedTable
      :label="title"
      :pages="payers"
      :empty="t('noPayers')"
      :columns="[
        { label: t('name'), text: (it) => it.name, to: payerPath, note: (it) => it.code },
        { label: t('electronicId'), text: (it) => it.electronicId },
        { label: t('terms'), text: termsInWords, note: (it) => it.tariff?.name },
        { label: t('filingDays'), number: (it) => it.filingDays },
        { label: t('actions'), actions: (it) => [editPayer(it)] },
      ]"
    />
    <TitledSection v-if="unregistered.page?.nodes.length" :title="t('unregistered')">
      <p class="note">{{ t('unregisteredEffect') }}</p>
      <PagedTable
        :label="t('unregistered')"
        :pages="unregistered"
        empty=""
        :columns="[
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            note: (it) => it.patient.mrn,
          },
          {
            label: t('stay'),
            text: (it) => it.admission?.visitNumber,
            to: (it) => `/stays/${it.admission?.id}`,
          },
          { label: t('namedAs'), text: (it) => it.names.join(', ') },
          { label: t('actions'), actions: (it) => it.names.map((name) => registerPayer(name)) },
        ]"
      />
    </TitledSection>
  </TitledSection>
</template>
