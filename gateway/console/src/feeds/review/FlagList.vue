<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { patientName } from '@/locale/format';
import { translated } from '@/locale/translated';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

const { resolved } = defineProps<{ resolved: boolean }>();
const flags = usePages(
  api.ReviewFlags,
  () => ({ resolved }),
  (data) => data.adtReviewFlags,
);

const resolve = ({
  id,
  ...flag
}: api.ReviewFlagsQuery['adtReviewFlags']['nodes'][number]): Action =>
  action({
    label: t('resolve'),
    title: t(flag.kind),
    explanation: t(flag.holdsInvoice ? 'releasesInvoice' : 'flagEffect'),
    fields: () => ({ notes: field.paragraph(t('notes'), 1000) }),
    run: ({ notes }, send) => send(api.FeedFlagResolve, { id, notes }),
  });
</script>

<template>
  <PagedTable
    :label="t('flags')"
    :pages="flags"
    :empty="t('noFlags')"
    :columns="[
      {
        label: t('patient'),
        text: (it) => patientName(it.admission.patient),
        note: (it) => it.admission.visitNumber,
        to: (it) => `/stays/${it.admission.id}`,
      },
      {
        label: t('flag'),
        text: (it) => t(it.kind),
        badges: (it) => [it.holdsInvoice && 'HOLDS_INVOICE'],
        note: (it) => translated(it.message),
      },
      { label: t('raised'), time: (it) => it.raisedAt },
      {
        label: t('resolvedBy'),
        when: resolved,
        text: (it) => it.resolvedByName,
        note: (it) => it.resolutionNotes,
      },
      { label: t('actions'), when: !resolved, actions: (it) => [resolve(it)] },
    ]"
  />
</template>
