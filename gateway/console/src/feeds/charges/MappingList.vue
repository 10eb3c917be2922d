<script setup lang="ts">
import type { Option } from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { unset, useFilters } from '@/tables/filters';
import OptionFilter from '@/tables/OptionFilter.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { mappingActions } from './mapping';
import { t } from './phrases';

defineProps<{ senders: Option[] }>();
const { sourceId } = useFilters({ sourceId: unset() });
const mappings = usePages(
  api.CodeMappings,
  () => ({ sourceId: sourceId.value }),
  (data) => data.chargeCodeMappings,
);
</script>

<template>
  <OptionFilter v-model="sourceId" :label="t('sender')" :options="senders" />
  <PagedTable
    :label="t('mappings')"
    :pages="mappings"
    :empty="t('noMappings')"
    :columns="[
      { label: t('theirCode'), text: (it) => it.code },
      {
        label: t('sender'),
        text: (it) => senders.find(({ value }) => value === it.sourceId)?.label,
      },
      { label: t('billedAs'), text: (it) => it.chargeCode },
      { label: t('actions'), actions: mappingActions },
    ]"
  />
</template>
