<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { useQuery } from '@/graph/query';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { joined, number } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import PagedTable from '@/tables/PagedTable.vue';
import { addPackage, editPackage } from './package';
import { t } from './phrases';
import { addTariff, assignTariff, datesOf, editTariff } from './tariff';

const title = useTitle();
const features = useQuery(api.PricingFeatures, () => ({}));
const tariffs = usePages(
  api.Tariffs,
  () => ({}),
  (data) => data.tariffs,
);
const packages = usePages(
  api.Packages,
  () => ({}),
  (data) => data.packages,
);

const isOff = (name: 'tariffsEnabled' | 'packagesEnabled'): boolean =>
  features.data?.billingSettings[name] === false;
</script>

<template>
  <TitledSection main :title="title">
    <TitledSection
      :title="t('tariffs')"
      :actions="isOff('tariffsEnabled') ? [] : [assignTariff(), addTariff()]"
    >
      <WarningList :warnings="[isOff('tariffsEnabled') && t('tariffsOff')]" />
      <PagedTable
        :label="t('tariffs')"
        :pages="tariffs"
        :empty="t('noTariffs')"
        :columns="[
          {
            label: t('name'),
            text: (it) => it.name,
            to: (it) => `/tariffs/${it.id}`,
            badges: (it) => [it.isDefault && 'DEFAULT', !it.active && 'INACTIVE'],
          },
          { label: t('type'), text: (it) => t(it.type) },
          { label: t('financialClasses'), text: (it) => it.financialClasses.join(', ') },
          { label: t('inEffect'), text: datesOf },
          { label: t('percentOff'), percent: (it) => it.percentOff },
          { label: t('actions'), actions: (it) => [editTariff(it)] },
        ]"
      />
    </TitledSection>
    <TitledSection :title="t('packages')" :actions="isOff('packagesEnabled') ? [] : [addPackage()]">
      <WarningList :warnings="[isOff('packagesEnabled') && t('packagesOff')]" />
      <PagedTable
        :label="t('packages')"
        :pages="packages"
        :empty="t('noPackages')"
        :columns="[
          {
            label: t('name'),
            text: (it) => it.name,
            note: (it) => joined([it.code, t(it.type)]),
            badges: (it) => [!it.active && 'INACTIVE'],
          },
          {
            label: t('covers'),
            text: ({ items }) =>
              joined(items.map((it) => `${number(it.quantity)} × ${it.chargeCode}`)),
            note: (it) => it.coversLaterVisits && t('coversLaterVisits'),
          },
          { label: t('validityDays'), number: (it) => it.validityDays },
          { label: t('price'), money: (it) => it.price },
          { label: t('actions'), actions: (it) => [editPackage(it)] },
        ]"
      />
    </TitledSection>
  </TitledSection>
</template>
