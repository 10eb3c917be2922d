<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import { useViewer } from '@/sign-in/viewer';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

const viewer = useViewer();
const query = useQuery(api.WaitingLines, () => ({}));
</script>

<template>
  <p class="note">{{ t('waitingAbout') }}</p>
  <QueryState v-slot="{ data }" :query="query">
    <DataTable
      :label="t('waitingForStay')"
      :rows="data.waitingLines"
      :empty="t('noWaiting')"
      :columns="[
        { label: t('theirCode'), text: (it) => it.code, note: (it) => it.description },
        { label: t('sender'), text: (it) => it.sender },
        { label: t('visit'), text: (it) => it.visitNumber },
        { label: t('date'), day: (it) => it.date },
        { label: t('quantity'), number: (it) => it.quantity },
        {
          label: t('message'),
          when: viewer.may('adt:intake'),
          text: () => t('deadLetter'),
          to: (it) => `/dead-letters/${it.deadLetterId}`,
        },
      ]"
    />
  </QueryState>
</template>
