<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import FactList from '@/tables/FactList.vue';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';
import { addPrice, assignTariff, datesOf, editPrice, editTariff } from './tariff';

const { id } = defineProps<{ id: string }>();
const prices = usePages(
  api.TariffWithPrices,
  () => ({ id }),
  (data) => data.tariff?.prices,
);
const tariff = computed(() => prices.query.data?.tariff);
</script>

<template>
  <TitledSection
    main
    :title="tariff?.name ?? t('tariff')"
    :states="[tariff?.isDefault && 'DEFAULT', tariff?.active === false && 'INACTIVE']"
    :actions="tariff ? [{ ...assignTariff(id), when: tariff.active }, editTariff(tariff)] : []"
  >
    <FactList
      v-if="tariff"
      layout="details"
      :of="tariff"
      :facts="[
        { label: t('type'), text: (it) => t(it.type) },
        { label: t('percentOff'), percent: (it) => it.percentOff },
        { label: t('inEffect'), text: datesOf },
        { label: t('financialClasses'), text: (it) => it.financialClasses.join(', ') },
        { label: t('description'), when: !!tariff.description, text: (it) => it.description },
      ]"
    />
    <TitledSection :title="t('prices')" :actions="tariff ? [addPrice(tariff)] : []">
      <PagedTable
        :label="t('prices')"
        :pages="prices"
        :empty="t('noPrices')"
        :columns="[
          {
            label: t('chargeCode'),
            text: (it) => it.name ?? it.chargeCode,
            note: (it) => it.chargeCode,
            badges: (it) => [!it.active && 'INACTIVE'],
          },
          { label: t('inEffect'), text: datesOf },
          { label: t('price'), money: (it) => it.price },
          { label: t('percentOff'), percent: (it) => it.percentOff },
          { label: t('actions'), actions: (it) => [editPrice(id, it)] },
        ]"
      />
    </TitledSection>
  </TitledSection>
</template>
