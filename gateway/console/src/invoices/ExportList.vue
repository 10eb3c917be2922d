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
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

const title = useTitle();
const exports = usePages(
  api.InvoiceExports,
  () => ({}),
  (data) => data.invoiceExports,
);

const save = ({ fileName, content, contentType: type }: api.ExportFileFragment): void =>
  saveFile(fileName, new Blob([content], { type }));

const actions = computed(() => [
  importAction(
    {
      label: t('importStatus'),
      permission: 'payment:import',
      explanation: t('importStatusEffect'),
    },
    api.PaymentStatusImport,
  ),
  action({
    label: t('exportNew'),
    tone: 'primary',
    explanation: t('exportEffect'),
    fields: () => ({
      format: field.hinted(
        field.optional(field.choice(t('format'), Object.values(api.ExportFormat))),
        t('formatHint'),
      ),
    }),
    async run({ format }, send) {
      const { invoiceExportCreate: made } = await send(api.InvoiceExportCreate, { format });
      save(made);
      return made;
    },
    outcome: ({ count, remaining }) => ({
      message: t('exported', { count, remaining }),
      isPartial: remaining > 0,
    }),
  }),
]);

const download = (id: string): Action =>
  action({
    label: t('download'),
    isReadOnly: true,
    async run() {
      const { invoiceExport } = await read(api.InvoiceExportFile, { id });
      if (invoiceExport) save(invoiceExport);
    },
  });
</script>

<template>
  <TitledSection main :title="title" :actions="actions">
    <PagedTable
      :label="title"
      :pages="exports"
      :empty="t('noExports')"
      :columns="[
        { label: t('date'), time: (it) => it.createdAt },
        { label: t('format'), term: (it) => it.format },
        { label: t('documents'), number: (it) => it.count },
        { label: t('leftWaiting'), number: (it) => it.remaining },
        { label: t('actions'), actions: (it) => [download(it.id)] },
      ]"
    />
  </TitledSection>
</template>
