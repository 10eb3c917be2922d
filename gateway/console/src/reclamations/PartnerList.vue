<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { savePartner } from './parties';
import { t } from './phrases';

const { search } = defineProps<{ search: string }>();
const partners = usePages(
  api.Partners,
  () => ({ search: search || null }),
  (data) => data.apporteursAffaires,
);
</script>

<template>
  <TitledSection :title="t('partners')" :actions="[savePartner()]">
    <PagedTable
      :label="t('partners')"
      :pages="partners"
      :empty="t(search ? 'noMatch' : 'noPartners')"
      :columns="[
        { label: t('name'), text: (it) => it.name },
        { label: t('chargesVat'), text: (it) => t(it.assujettiTva ? 'yes' : 'no') },
        { label: t('actions'), actions: (it) => [savePartner(it)] },
      ]"
    />
  </TitledSection>
</template>
