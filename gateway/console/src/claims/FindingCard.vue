<script setup lang="ts">
import { computed } from 'vue';
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import StatusBadges from '@/layout/StatusBadges.vue';
import { day, money } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { CURRENCY, t } from './phrases';
import { isTemporal, nameOf, written } from './rule-data';

const { finding } = defineProps<{ finding: api.FindingFragment }>();

/** The finding itself says which boxes it has, and which of its data they show. */
const boxes = computed(() => {
  const { sections, fields } = finding.display;
  const data = finding.ruleData as Record<string, unknown>;
  const hasDatesBox = sections.includes('temporalInformation');
  return (['billingDetails', 'temporalInformation'] as const)
    .filter((section) => sections.includes(section))
    .map((section) => ({
      section,
      facts: fields
        .filter((key) => (hasDatesBox && isTemporal(key)) === (section === 'temporalInformation'))
        .map((key) => ({ label: nameOf(key), text: () => written(key, data[key]) })),
    }));
});

const withdraw = ({ id, code, date }: api.FindingFragment['claims'][number]): Action =>
  action({
    label: t('withdraw'),
    permission: 'claim:configure',
    tone: 'danger',
    explanation: t('withdrawEffect', { code: code ?? '', day: date ? day(date) : '' }),
    run: (_, send) => send(api.ClaimWithdraw, { id }),
  });
</script>

<template>
  <!-- A pass can be opened. An error is always open. -->
  <component
    :is="finding.display.collapsed ? 'details' : 'article'"
    class="card"
    :class="finding.severity.toLowerCase()"
  >
    <component :is="finding.display.collapsed ? 'summary' : 'p'">
      <StatusBadges :states="[finding.severity]" />
      <span lang="fr" :class="{ strong: !finding.display.collapsed }">{{ finding.message }}</span>
    </component>
    <div class="stack">
      <p v-if="finding.solution" class="solution">
        <strong>{{ t('solution') }}</strong> <mark lang="fr">{{ finding.solution }}</mark>
      </p>
      <p v-if="Number(finding.monetaryImpact) !== 0">
        {{ t('impact') }} <strong>{{ money(finding.monetaryImpact, CURRENCY) }}</strong>
      </p>
      <div class="columns">
        <div v-for="{ section, facts } in boxes" :key="section" class="card">
          <p class="strong">{{ t(section) }}</p>
          <FactList layout="details" :of="null" :facts="facts" />
        </div>
      </div>
      <DataTable
        v-if="finding.claims.length > 0"
        :label="t('claims')"
        :rows="finding.claims"
        empty=""
        :currency="CURRENCY"
        :columns="[
          { label: t('invoice'), text: (it) => it.facture },
          { label: t('idRamq'), text: (it) => it.idRamq },
          { label: t('date'), day: (it) => it.date },
          { label: t('code'), text: (it) => it.code },
          { label: t('line'), number: (it) => it.line },
          { label: t('paid'), money: (it) => it.paid },
          { label: t('actions'), actions: (it) => [withdraw(it)] },
        ]"
      />
    </div>
  </component>
</template>

<style scoped>
.stack {
  margin-top: 10px;
}
.error {
  border-left: 3px solid var(--el-color-danger);
}
.warning {
  border-left: 3px solid var(--el-color-warning);
}
.solution {
  padding: 8px 12px;
  border-radius: 4px;
  background: #fff4cf;
}
mark {
  margin-left: 6px;
  background: none;
  color: inherit;
}
</style>
