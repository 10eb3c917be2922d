<script setup lang="ts">
import type { Action } from '@/forms/action';
import { importAction } from '@/forms/import-action';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import { useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import { CURRENCY, t } from './phrases';
import { nameOf, written } from './rule-data';
import { parametersOf, ruleActions } from './rules';

const title = useTitle();
const rules = useQuery(api.ClaimRules, () => ({}));
const { code } = useFilters({ code: '' });
const codes = usePages(
  api.ClaimCodes,
  () => ({ code: code.value || null }),
  (data) => data.claimCodes,
);

const upload = (): Action =>
  importAction(
    { label: t('upload'), permission: 'claim:configure', explanation: t('uploadEffect') },
    api.ClaimCodesImport,
  );
</script>

<template>
  <TitledSection main :title="title">
    <QueryState v-slot="{ data }" :query="rules">
      <DataTable
        :label="t('rules')"
        :rows="data.claimRules"
        empty=""
        :columns="[
          { label: t('rule'), text: (it) => it.name, note: (it) => it.ruleId },
          { label: t('status'), badges: (it) => [it.enabled ? 'ON' : 'OFF'] },
          {
            label: t('parameters'),
            text: (it) =>
              joined(
                parametersOf(it).map(
                  ([key, value]) => `${nameOf(key)}: ${written(key, value) || '–'}`,
                ),
                '; ',
              ),
          },
          { label: t('actions'), actions: ruleActions },
        ]"
      />
    </QueryState>
    <TitledSection :title="t('codeTable')" :actions="[upload()]">
      <template #filters><SearchBox v-model="code" :label="t('code')" /></template>
      <PagedTable
        :label="t('codeTable')"
        :pages="codes"
        :empty="t(code ? 'noMatch' : 'noCodes')"
        :currency="CURRENCY"
        :columns="[
          { label: t('code'), text: (it) => it.code },
          { label: t('description'), text: (it) => it.description },
          { label: t('leaf'), text: (it) => it.leaf },
          { label: t('place'), text: (it) => it.place },
          { label: t('tariff'), money: (it) => it.tariff },
        ]"
      />
    </TitledSection>
  </TitledSection>
</template>
