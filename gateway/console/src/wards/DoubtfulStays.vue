<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { useQuery } from '@/graph/query';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import { applyRegister } from '@/stays/corrections';
import { t as doubtInWords } from '@/stays/doubt-phrases';
import DataTable from '@/tables/DataTable.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';
import { stayColumns, whoseStay } from './stay-columns';

const doubts = usePages(
  api.StaysInDoubt,
  () => ({}),
  (data) => data.adtReviewFlags,
);
const query = useQuery(api.StaysWithGuessedBeds, () => ({}));
const guessed = computed(() => query.data?.admissionsWithGuessedBeds ?? []);
</script>

<template>
  <PagedTable
    :label="t('inDoubt')"
    :pages="doubts"
    :empty="t('noDoubts')"
    :columns="[
      {
        label: t('patient'),
        text: (it) => patientName(it.admission.patient),
        to: (it) => `/stays/${it.admission.id}`,
      },
      { label: t('visit'), text: (it) => it.admission.visitNumber },
      {
        label: t('doubt'),
        text: (it) => doubtInWords(it.kind),
        badges: (it) => [it.holdsInvoice && 'HOLDS_INVOICE'],
      },
      { label: t('raised'), time: (it) => it.raisedAt },
    ]"
  />
  <TitledSection v-if="guessed.length > 0" :title="t('guessed')">
    <DataTable
      :label="t('guessed')"
      :rows="guessed"
      empty=""
      :columns="[
        whoseStay(),
        ...stayColumns(false),
        { label: t('actions'), actions: (it) => [applyRegister(it)] },
      ]"
    />
  </TitledSection>
</template>
