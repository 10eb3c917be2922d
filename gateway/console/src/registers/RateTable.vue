<script setup lang="ts">
import { priceCode } from '@/catalogue/codes';
import type { Action } from '@/forms/action';
import type { RateFragment } from '@/generated/api';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';
import { isUnpriced, kindOf, ratesInWords, rateStates } from './rates';

/** With `wards`, the rates are of several, and each says which. */
const { wards = undefined } = defineProps<{
  rates: RateFragment[];
  wards?: { id: string; code: string; name: string }[];
}>();

const wardOf = ({ wardCode }: RateFragment): { id: string; name: string } | undefined =>
  wards?.find(({ code }) => code === wardCode);

const pricing = (rate: RateFragment): Action[] =>
  isUnpriced(rate)
    ? [priceCode(rate.chargeCode, { name: kindOf(rate), category: 'ROOM' }, t('priceEffect'))]
    : [];
</script>

<template>
  <DataTable
    :label="t('rates')"
    :rows="rates"
    :empty="t('noRates')"
    :columns="[
      {
        label: t('ward'),
        when: Boolean(wards),
        text: (it) => wardOf(it)?.name,
        to: (it) => `/wards/${wardOf(it)?.id}`,
      },
      {
        label: t('billedAs'),
        text: kindOf,
        note: (it) => (it.isOwnPrice ? t('roomsOwn') : it.chargeCode),
      },
      { label: t('beds'), number: (it) => it.bedCount },
      { label: t('rate'), text: (it) => ratesInWords([it]), badges: (it) => rateStates([it]) },
      { label: t('actions'), actions: pricing },
    ]"
  />
</template>
