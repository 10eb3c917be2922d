<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import TitledSection from '@/layout/TitledSection.vue';
import { time } from '@/locale/format';
import { translated } from '@/locale/translated';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';

const { deliveries } = defineProps<{ deliveries: api.DeliveryFragment[] | null }>();
const mails = computed(() => deliveries?.filter(({ kind }) => kind.startsWith('MAIL')) ?? []);

function progressOf({ doneAt, nextAt }: api.DeliveryFragment): string {
  if (doneAt) return t('mailSent', { time: time(doneAt) });
  return nextAt ? t('mailWaits', { time: time(nextAt) }) : t('mailGivenUp');
}
</script>

<template>
  <TitledSection v-if="mails.length > 0" :title="t('mails')">
    <DataTable
      :label="t('mails')"
      :rows="mails"
      empty=""
      :columns="[
        {
          label: t('mailTo'),
          text: (it) => it.recipient ?? t('patient'),
          note: (it) => it.kind === 'MAIL_REMINDER' && t('reminder'),
        },
        {
          label: t('status'),
          text: progressOf,
          note: (it) => !it.doneAt && it.error && translated(it.error),
        },
      ]"
    />
  </TitledSection>
</template>
