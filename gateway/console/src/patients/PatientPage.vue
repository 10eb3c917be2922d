<script setup lang="ts">
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import ScreenTabs from '@/layout/ScreenTabs.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { day, joined, patientName } from '@/locale/format';
import { language } from '@/locale/language';
import PatientAccount from '@/payments/PatientAccount.vue';
import FactList from '@/tables/FactList.vue';
import { admit, registerVisit } from '@/wards/arrivals';
import { editDetails, mergeInto, sexes } from './details';
import PatientStays from './PatientStays.vue';
import { t } from './phrases';
import PolicyList from './PolicyList.vue';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.PatientRecord, () => ({ id }));

/** A feed may have sent a code that is no language. */
function languageName(tag: string): string {
  try {
    return new Intl.DisplayNames(language.value, { type: 'language' }).of(tag) ?? tag;
  } catch {
    return tag;
  }
}
</script>

<template>
  <QueryState v-slot="{ data: { patient } }" :query="query">
    <TitledSection
      v-if="patient"
      main
      :title="patientName(patient) || patient.mrn"
      :actions="[
        registerVisit(patient.id),
        admit({ patientId: patient.id }),
        editDetails(patient),
        mergeInto(patient),
      ]"
    >
      <FactList
        layout="details"
        :of="patient"
        :facts="[
          { label: t('mrn'), text: (it) => it.mrn },
          {
            label: t('formerMrns'),
            when: patient.formerMrns.length > 0,
            text: (it) => it.formerMrns.join(', '),
          },
          {
            label: t('birthDate'),
            text: (it) => (it.birthDate ? day(it.birthDate) : it.birthYear?.toString()),
          },
          {
            label: t('sex'),
            text: (it) => sexes().find(({ value }) => value === it.sex)?.label ?? it.sex,
          },
          { label: t('healthNumber'), text: (it) => it.healthNumber },
          { label: t('phone'), text: (it) => it.phone },
          { label: t('email'), text: (it) => it.email },
          { label: t('language'), text: (it) => it.language && languageName(it.language) },
          { label: t('address'), text: (it) => joined(Object.values(it.address ?? {}), ', ') },
        ]"
      />
      <ScreenTabs
        :tabs="[
          { name: 'stays', label: t('stays') },
          { name: 'policies', label: t('policies'), permission: 'invoice:read' },
          { name: 'account', label: t('account'), permission: 'invoice:read' },
        ]"
      >
        <template #stays><PatientStays :id="patient.id" /></template>
        <template #policies><PolicyList :id="patient.id" /></template>
        <template #account><PatientAccount :id="patient.id" :heading="t('account')" /></template>
      </ScreenTabs>
    </TitledSection>
  </QueryState>
</template>
