<script setup lang="ts">
import { priceCode } from '@/catalogue/codes';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import DataTable from '@/tables/DataTable.vue';
import { mapUnpriced } from './mapping';
import { t } from './phrases';

const query = useQuery(api.UnpricedCodes, () => ({}));
</script>

<template>
  <p class="note">{{ t('unknownAbout') }}</p>
  <QueryState v-slot="{ data }" :query="query">
    <DataTable
      :label="t('unknownCodes')"
      :rows="data.unpricedCodes"
      :empty="t('noUnknown')"
      :columns="[
        {
          label: t('theirCode'),
          text: (it) => it.code,
          note: (it) => it.chargeCode !== it.code && t('mappedTo', { code: it.chargeCode }),
        },
        { label: t('description'), text: (it) => it.descriptions.join(' · ') },
        { label: t('sender'), text: (it) => it.sender },
        { label: t('waitingSince'), day: (it) => it.firstDate },
        { label: t('lines'), number: (it) => it.lineCount },
        { label: t('stays'), number: (it) => it.stayCount },
        {
          label: t('actions'),
          actions: (it) => [
            mapUnpriced(it),
            priceCode(
              it.chargeCode,
              { name: it.descriptions[0] },
              t('priceEffect', { lines: it.lineCount }),
            ),
          ],
        },
      ]"
    />
  </QueryState>
</template>
