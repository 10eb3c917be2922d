<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { isInUse } from '@/shell/modules';
import { useTitle } from '@/shell/use-title';
import { billingGroups, hospitalGroup, ledgerGroups } from './billing';
import { documentGroups } from './documents';
import { feedGroup } from './feeds';
import { moduleGroup } from './modules';
import { t } from './phrases';
import { reclamationGroups } from './reclamations';
import SettingGroups from './SettingGroups.vue';

const title = useTitle();
const query = useQuery(api.Settings, () => ({}));
</script>

<template>
  <TitledSection main :title="title">
    <QueryState v-slot="{ data }" :query="query">
      <ScreenTabs
        :tabs="[
          { name: 'general', label: t('general') },
          { name: 'billing', label: t('billingRules') },
          { name: 'documents', label: t('documentsTab') },
          { name: 'systems', label: t('otherSystems') },
          { name: 'taxClaims', label: t('RECLAMATIONS'), when: isInUse('RECLAMATIONS') },
        ]"
      >
        <template #general>
          <SettingGroups :groups="[hospitalGroup(data.billingSettings), moduleGroup()]" />
        </template>
        <template #billing
          ><SettingGroups :groups="billingGroups(data.billingSettings)"
        /></template>
        <template #documents>
          <SettingGroups :groups="documentGroups(data.billingSettings)" />
        </template>
        <template #systems>
          <SettingGroups
            :groups="[
              ...ledgerGroups(data.billingSettings),
              ...(isInUse('FEEDS') ? [feedGroup(data.adtSettings)] : []),
            ]"
          />
        </template>
        <template #taxClaims>
          <SettingGroups :groups="reclamationGroups(data.reclamationSettings)" />
        </template>
      </ScreenTabs>
    </QueryState>
  </TitledSection>
</template>
