<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import EmptyState from '@/layout/EmptyState.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { translated } from '@/locale/translated';
import SettingGroups from '@/settings/SettingGroups.vue';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { fieldName } from '../vocabulary';
import { senderGroups } from './groups';
import { t } from './phrases';
import { trySample } from './reading';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.Senders, () => ({}));
const sender = computed(() => query.data?.adtSources.find((it) => it.id === id));
</script>

<template>
  <QueryState v-slot="{ data }" :query="query">
    <TitledSection
      v-if="sender"
      main
      :title="sender.application"
      :states="[!sender.enabled && 'INACTIVE', sender.connected && 'CONNECTED']"
      :actions="[trySample(sender)]"
    >
      <FactList
        layout="details"
        :of="sender"
        :facts="[
          { label: t('facility'), text: (it) => it.facility },
          { label: t('lastHeard'), time: (it) => it.lastReceivedAt },
          {
            label: t('history'),
            text: () => t('itsMessages'),
            to: () => `/messages?sourceId=${id}`,
          },
        ]"
      />
      <WarningList
        :warnings="[
          ...data.adtAlerts.map(({ source, message }) => source?.id === id && message),
          sender.poll?.error &&
            t('pollFailed', { count: sender.poll.failures, error: translated(sender.poll.error) }),
        ]"
      />
      <SettingGroups :groups="senderGroups(data, sender)" />
      <details>
        <summary>{{ t('wholeMap') }}</summary>
        <DataTable
          :label="t('wholeMap')"
          :rows="sender.fieldMap"
          empty=""
          :columns="[
            { label: t('value'), text: (it) => fieldName(it.field) },
            { label: t('places'), text: (it) => it.places.join(', ') || t('notRead') },
          ]"
        />
      </details>
    </TitledSection>
    <EmptyState v-else :message="t('notFound')" />
  </QueryState>
</template>
