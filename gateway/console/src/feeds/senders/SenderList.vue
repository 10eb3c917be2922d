<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { joined } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import FileList from './FileList.vue';
import { reconcile } from './groups';
import { t } from './phrases';
import { saveSender } from './reading';
import ReconciliationList from './ReconciliationList.vue';

const title = useTitle();
const query = useQuery(api.Senders, () => ({}));

const waysIn = ({ apiUrl, pollIntervalSeconds, fileDrop }: api.SenderFragment): string =>
  joined([
    t('pushed'),
    Boolean(apiUrl && pollIntervalSeconds) && t('polled'),
    fileDrop && t('files'),
  ]);
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="query.data && [reconcile(query.data.adtSources), saveSender(query.data)]"
  >
    <WarningList :warnings="query.data?.adtAlerts.map(({ message }) => message) ?? []" />
    <ScreenTabs
      :tabs="[
        { name: 'senders', label: t('registered') },
        { name: 'files', label: t('filesRead') },
        { name: 'reconciliations', label: t('reconciliations') },
      ]"
    >
      <template #senders>
        <QueryState v-slot="{ data }" :query="query">
          <DataTable
            :label="title"
            :rows="data.adtSources"
            :empty="t('noSenders')"
            :columns="[
              {
                label: t('application'),
                text: (it) => it.application,
                to: (it) => `/senders/${it.id}`,
                badges: (it) => [
                  !it.enabled && 'INACTIVE',
                  it.connected && 'CONNECTED',
                  Boolean(it.poll?.error) && 'FAILED',
                ],
              },
              { label: t('facility'), text: (it) => it.facility },
              { label: t('sends'), text: (it) => t(it.takesCharges ? 'staysAndCharges' : 'stays') },
              { label: t('waysIn'), text: waysIn },
              {
                label: t('lastHeard'),
                time: (it) => it.lastReceivedAt,
                to: (it) => `/messages?sourceId=${it.id}`,
              },
            ]"
          />
        </QueryState>
      </template>
      <template #files><FileList /></template>
      <template #reconciliations><ReconciliationList /></template>
    </ScreenTabs>
  </TitledSection>
</template>
