<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import WarningList from '@/layout/WarningList.vue';
import { day, joined, time } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import PagedList from '@/tables/PagedList.vue';
import { fieldName } from '../vocabulary';
import { t } from './phrases';

const reports = usePages(
  api.Reconciliations,
  () => ({}),
  (data) => data.adtReconciliations,
);
</script>

<template>
  <PagedList v-slot="{ rows }" :pages="reports">
    <EmptyState v-if="rows.length === 0" :message="t('noReconciliations')" />
    <article v-for="report in rows" :key="report.id" class="card stack">
      <div class="spread">
        <h2>{{ joined([report.source.application, day(report.date)]) }}</h2>
        <span class="note">{{ time(report.ranAt) }}</span>
      </div>
      <WarningList :warnings="[report.error]" />
      <FactList
        v-if="!report.error"
        layout="details"
        :of="report"
        :facts="[
          { label: t('theirs'), number: (it) => it.theirs },
          { label: t('ours'), number: (it) => it.ours },
          { label: t('matched'), number: (it) => it.matched },
          { label: t('MISSING_HERE'), number: (it) => it.missingHere },
          { label: t('MISSING_THERE'), number: (it) => it.missingThere },
          { label: t('MISMATCH'), number: (it) => it.mismatches },
        ]"
      />
      <details v-if="report.discrepancies.length > 0" :open="report === rows[0]">
        <summary>{{ t('differences') }}</summary>
        <DataTable
          :label="t('differences')"
          :rows="report.discrepancies"
          empty=""
          :columns="[
            { label: t('visit'), text: (it) => it.visitNumber },
            {
              label: t('difference'),
              text: (it) => t(it.kind),
              note: (it) => it.fields.map(fieldName).join(', '),
            },
          ]"
        />
      </details>
    </article>
  </PagedList>
</template>
