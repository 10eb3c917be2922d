<script setup lang="ts">
import { useRouter } from 'vue-router';
import { type Action, action } from '@/forms/action';
import type * as api from '@/generated/api';
import type { Pages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName } from '@/locale/format';
import { useViewer } from '@/sign-in/viewer';
import PagedTable from '@/tables/PagedTable.vue';
import { type Notice, screensOf, wordsOf } from './kinds';
import { t } from './phrases';

/** Each service's operations have the same shape. */
const { mark } = defineProps<{
  title: string;
  notices: Pages<Notice>;
  withClosed: boolean;
  mark: typeof api.BillingNoticeRead;
}>();
const router = useRouter();
const viewer = useViewer();

const mayOpen = (path: string): boolean =>
  router.resolve(path).matched.every(({ meta }) => !meta.isUnknown && viewer.may(meta.permission));

const dismiss = ({ id, readAt, closedAt }: Notice): Action =>
  action({ label: t('dismiss'), when: !readAt && !closedAt, run: (_, send) => send(mark, { id }) });
</script>

<template>
  <TitledSection :title="title">
    <PagedTable
      :label="title"
      :pages="notices"
      :empty="t('none')"
      :columns="[
        {
          label: t('patient'),
          when: Boolean(notices.page?.nodes.some((it) => it.patient)),
          strong: true,
          text: (it) => it.patient && patientName(it.patient),
          note: (it) => it.patient?.mrn,
        },
        { label: t('message'), text: wordsOf, to: (it) => screensOf(it).find(mayOpen) },
        { label: t('time'), time: (it) => it.createdAt },
        {
          label: t('status'),
          when: withClosed,
          text: (it) => t(it.closedAt ? 'closed' : it.readAt ? 'dismissed' : 'open'),
        },
        { label: t('actions'), actions: (it) => [dismiss(it)] },
      ]"
    />
  </TitledSection>
</template>
