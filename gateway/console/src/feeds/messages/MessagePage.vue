<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { patientName, time } from '@/locale/format';
import { translated } from '@/locale/translated';
import FactList from '@/tables/FactList.vue';
import MessageText from '../MessageText.vue';
import { senderName } from '../senders/names';
import { triggerName } from '../vocabulary';
import { originOf } from './letters';
import { t } from './phrases';
import TextComparison from './TextComparison.vue';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.Message, () => ({ id }));
</script>

<template>
  <QueryState v-slot="{ data: { adtMessage: message } }" :query="query">
    <TitledSection
      v-if="message"
      main
      :title="triggerName(message.trigger)"
      :states="[message.applied ? 'APPLIED' : 'NOT_APPLIED', message.original && 'MENDED']"
    >
      <FactList
        layout="details"
        :of="message"
        :facts="[
          { label: t('received'), time: (it) => it.receivedAt },
          {
            label: t('sender'),
            text: (it) => senderName(it.source),
            to: (it) => `/senders/${it.source?.id}`,
          },
          { label: t('cameBy'), text: (it) => originOf(it.origin) },
          { label: t('controlId'), text: (it) => it.controlId },
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            to: (it) => `/messages?patientId=${it.patient?.id}`,
          },
          {
            label: t('stay'),
            text: (it) => it.admission?.visitNumber,
            to: (it) => `/stays/${it.admission?.id}`,
          },
        ]"
      />
      <WarningList :warnings="message.warnings" />
      <template v-if="message.original">
        <FactList
          layout="details"
          :of="message.original"
          :facts="[
            { label: t('refusedFor'), text: (it) => it.error && translated(it.error) },
            {
              label: t('mendedBy'),
              text: (it) => it.resolvedByName,
              note: (it) => it.resolvedAt && time(it.resolvedAt),
            },
            { label: t('whatChanged'), text: (it) => it.resolutionNotes },
          ]"
        />
        <TextComparison :original="message.original.payload" :mended="message.payload" />
      </template>
      <div v-else class="card">
        <h2>{{ t('content') }}</h2>
        <MessageText :text="message.payload" />
      </div>
    </TitledSection>
  </QueryState>
</template>
