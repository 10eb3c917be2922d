<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import { importBeds, saveWard, type Ward } from './entries';
import { t } from './phrases';
import { ratesInWords, rateStates } from './rates';

const title = useTitle();
const register = useQuery(api.WardRegister, () => ({}));
const rates = useQuery(api.RoomRates, () => ({}));

const ratesOf = ({ code }: Ward): api.RateFragment[] =>
  rates.data?.roomRates.filter(({ wardCode }) => wardCode === code) ?? [];
</script>

<template>
  <TitledSection
    main
    :title="title"
    :actions="register.data && [importBeds(), saveWard(register.data)]"
  >
    <QueryState v-if="rates.error" :query="rates" />
    <QueryState v-slot="{ data }" :query="register">
      <DataTable
        :label="title"
        :rows="data.wards"
        :empty="t('noWards')"
        :columns="[
          {
            label: t('ward'),
            text: (it) => it.name,
            to: (it) => `/wards/${it.id}`,
            note: (it) => it.code !== it.name && it.code,
            badges: (it) => [!it.active && 'INACTIVE'],
          },
          { label: t('department'), text: (it) => it.department?.name },
          { label: t('bedType'), term: (it) => it.bedType },
          { label: t('beds'), number: (it) => it.beds.filter(({ active }) => active).length },
          {
            label: t('rates'),
            text: (it) => ratesInWords(ratesOf(it)),
            badges: (it) => rateStates(ratesOf(it)),
          },
          { label: t('actions'), actions: (it) => [saveWard(data, it)] },
        ]"
      />
    </QueryState>
  </TitledSection>
</template>
