<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import { joined } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

const query = useQuery(api.DoubtfulLines, () => ({}));

const dismiss = ({
  admission,
  sourceReference,
  code,
}: api.DoubtfulLinesQuery['doubtfulLines'][number]): Action =>
  action({
    label: t('dismiss'),
    title: joined([code, admission.visitNumber]),
    permission: 'reported-charge:write',
    explanation: t('dismissEffect'),
    fields: () => ({ reason: field.reason() }),
    run: ({ reason }, send) =>
      send(api.ReportedLineDismiss, { admissionId: admission.id, sourceReference, reason }),
  });
</script>

<template>
  <QueryState v-slot="{ data }" :query="query">
    <DataTable
      :label="t('inDoubt')"
      :rows="data.doubtfulLines"
      :empty="t('noDoubts')"
      :columns="[
        { label: t('theirCode'), text: (it) => it.code, note: (it) => it.description },
        { label: t('doubt'), text: (it) => t(it.kind) },
        { label: t('sender'), text: (it) => it.sender },
        {
          label: t('stay'),
          text: (it) => it.admission.visitNumber,
          to: (it) => `/stays/${it.admission.id}`,
        },
        { label: t('date'), day: (it) => it.date },
        { label: t('quantity'), number: (it) => it.quantity },
        { label: t('actions'), actions: (it) => [dismiss(it)] },
      ]"
    />
  </QueryState>
</template>
