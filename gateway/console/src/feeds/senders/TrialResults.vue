<script setup lang="ts">
import { ElAlert } from 'element-plus';
import type { TrialQuery } from '@/generated/api';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { joined, time } from '@/locale/format';
import { looseTerm } from '@/locale/terms';
import { translated } from '@/locale/translated';
import DataTable from '@/tables/DataTable.vue';
import { fieldName, triggerName } from '../vocabulary';
import { t } from './phrases';

type Value = TrialQuery['adtTrial'][number]['values'][number];

defineProps<{ trials: TrialQuery['adtTrial'] }>();

const isFound = ({ place, value }: Value): boolean => Boolean(place ?? value);

function inWords({ field, value, time: instant }: Value): string | null {
  if (instant) return time(instant);
  return value && (field === 'bedType' || field === 'patientClass') ? looseTerm(value) : value;
}
</script>

<template>
  <TitledSection
    v-for="(trial, index) in trials"
    :key="index"
    :title="joined([triggerName(trial.trigger), trial.controlId]) || t('unreadable')"
    :states="[`WOULD_BE_${trial.outcome}`]"
  >
    <ElAlert
      v-for="problem in trial.problems"
      :key="problem"
      type="error"
      show-icon
      :closable="false"
      :title="translated(problem)"
    />
    <WarningList :warnings="trial.warnings" />
    <DataTable
      v-if="trial.lines.length > 0"
      :label="t('lines')"
      :rows="trial.lines"
      empty=""
      :columns="[
        { label: t('code'), text: (it) => it.code },
        { label: t('date'), day: (it) => it.date },
        { label: t('quantity'), number: (it) => it.quantity },
      ]"
    />
    <DataTable
      :label="t('whatWasRead')"
      :rows="trial.values.filter(isFound)"
      :empty="t('nothingRead')"
      :columns="[
        { label: t('value'), text: (it) => fieldName(it.field) },
        { label: t('foundIn'), when: trial.values.some((it) => it.place), text: (it) => it.place },
        { label: t('readAs'), text: inWords },
      ]"
    />
    <p class="note">
      {{
        t('notFoundAtAll', {
          names: trial.values
            .filter((it) => !isFound(it))
            .map((it) => fieldName(it.field))
            .join(' · '),
        })
      }}
    </p>
  </TitledSection>
</template>
