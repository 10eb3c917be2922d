<script setup lang="ts">
import { computed } from 'vue';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import { importAction } from '@/forms/import-action';
import * as api from '@/generated/api';
import { read } from '@/graph/client';
import { saveFile } from '@/graph/files';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import { unset, useFilters } from '@/tables/filters';
import PagedTable from '@/tables/PagedTable.vue';
import SearchBox from '@/tables/SearchBox.vue';
import TermFilter from '@/tables/TermFilter.vue';
import { t } from './phrases';

const title = useTitle();
const { search, category } = useFilters({ search: '', category: unset<api.ChargeCategory>() });
const codes = usePages(
  api.ChargeCodes,
  () => ({ search: search.value || null, category: category.value }),
  (data) => data.chargeCodes,
);

const codeFields = (): field.For<
  Omit<api.ChargeCodeInput, 'code' | 'description' | 'serviceType' | 'unit' | 'departmentPrices'>
> => ({
  name: field.text(t('name')),
  category: field.choice(t('category'), Object.values(api.ChargeCategory)),
  basePrice: field.price(t('price')),
  taxRate: field.percentage(t('taxRate')),
  department: field.optional(field.text(t('department'), 100)),
  ramqCode: field.optional(field.text(t('ramqCode'), 50)),
  revenueCode: field.optional(field.text(t('revenueCode'), 4)),
  effectiveFrom: field.optional(field.date(t('effectiveFrom'))),
  effectiveUntil: field.optional(field.date(t('effectiveUntil'))),
  active: field.toggle(t('active')),
});

const actions = computed(() => [
  action({
    label: t('export'),
    isReadOnly: true,
    run: async () =>
      saveFile('charge-codes.csv', new Blob([(await read(api.ChargeCodesCsv, {})).chargeCodesCsv])),
  }),
  importAction(
    {
      label: t('import'),
      permission: 'catalogue:write',
      explanation: t('columns', { columns: 'code, name, category, base_price' }),
    },
    api.ChargeCodesImport,
  ),
  action({
    label: t('addCode'),
    permission: 'catalogue:write',
    tone: 'primary',
    fields: () => ({ code: field.text(t('code'), 50), ...codeFields() }),
    initial: { taxRate: 0, active: true },
    run: (input, send) => send(api.ChargeCodeCreate, { input }),
  }),
]);

const edit = (code: api.CodeFragment): Action =>
  action({
    label: t('edit'),
    title: code.code,
    permission: 'catalogue:write',
    explanation: t('keepsPrice'),
    fields: codeFields,
    initial: code,
    run: (input, send) => send(api.ChargeCodeUpdate, { id: code.id, input }),
  });
</script>

<template>
  <TitledSection main :title="title" :actions="actions">
    <template #filters>
      <TermFilter
        v-model="category"
        :label="t('category')"
        :values="Object.values(api.ChargeCategory)"
      />
      <SearchBox v-model="search" :label="t('search')" />
    </template>
    <PagedTable
      :label="title"
      :pages="codes"
      :empty="t('noCodes')"
      :columns="[
        { label: t('code'), text: (it) => it.code },
        { label: t('name'), text: (it) => it.name, badges: (it) => [!it.active && 'INACTIVE'] },
        { label: t('category'), term: (it) => it.category },
        { label: t('effectiveUntil'), day: (it) => it.effectiveUntil },
        { label: t('tax'), percent: (it) => it.taxRate },
        { label: t('price'), money: (it) => it.basePrice },
        { label: t('actions'), actions: (it) => [edit(it)] },
      ]"
    />
  </TitledSection>
</template>
