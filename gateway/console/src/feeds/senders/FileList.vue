<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { translated } from '@/locale/translated';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

const files = usePages(
  api.DroppedFiles,
  () => ({}),
  (data) => data.adtFiles,
);
</script>

<template>
  <PagedTable
    :label="t('filesRead')"
    :pages="files"
    :empty="t('noFiles')"
    :columns="[
      { label: t('file'), text: (it) => it.name, note: (it) => translated(it.warnings.join(' ')) },
      { label: t('sender'), text: (it) => it.source.application },
      { label: t('time'), time: (it) => it.readAt },
      { label: t('accepted'), number: (it) => it.accepted },
      { label: t('repeated'), number: (it) => it.repeated },
      {
        label: t('refused'),
        number: (it) => it.refused,
        to: (it) => it.refused > 0 && `/dead-letters?sourceId=${it.source.id}`,
      },
    ]"
  />
</template>
