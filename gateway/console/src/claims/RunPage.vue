<script setup lang="ts">
import { ElProgress } from 'element-plus';
import { computed, onUnmounted } from 'vue';
import { downloadAction } from '@/forms/action';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import { badInput } from '@/graph/refusal';
import QueryState from '@/layout/QueryState.vue';
import RefusalAlert from '@/layout/RefusalAlert.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import FindingList from './FindingList.vue';
import { CURRENCY, t } from './phrases';

const PROGRESS_MS = 500;

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.ClaimRun, () => ({ id }));
const run = computed(() => query.data?.claimRun);
const rules = useQuery(api.ClaimRules, () => ({}));
const nameOfRule = (id: string): string =>
  rules.data?.claimRules.find(({ ruleId }) => ruleId === id)?.name ?? id;

const timer = setInterval(() => run.value?.status === 'RUNNING' && query.reload(), PROGRESS_MS);
onUnmounted(() => clearInterval(timer));
</script>

<template>
  <QueryState :query="query">
    <TitledSection
      v-if="run"
      main
      :title="run.fileName"
      :states="[run.status]"
      :actions="
        run.status === 'COMPLETED' ? [downloadAction(t('export'), run.csvPath, 'findings.csv')] : []
      "
    >
      <FactList
        layout="details"
        :of="run"
        :facts="[
          { label: t('started'), time: (it) => it.startedAt },
          { label: t('by'), text: (it) => it.startedByName },
          { label: t('rows'), number: (it) => it.rowCount },
          {
            label: t('rulesOff'),
            when: run.rulesOff !== null,
            text: (it) => it.rulesOff?.map(nameOfRule).join(', ') || t('noRuleOff'),
            to: (it) => Boolean(it.rulesOff?.length) && '/claim-rules',
          },
        ]"
      />
      <ElProgress
        v-if="run.status === 'RUNNING'"
        :percentage="run.progress"
        :aria-label="t('progress')"
      />
      <RefusalAlert v-if="run.error" :refusal="badInput(run.error)" />
      <WarningList :warnings="run.warnings" />
      <template v-if="run.status === 'COMPLETED'">
        <TitledSection :title="t('totals')">
          <DataTable
            :label="t('totals')"
            :rows="run.totals"
            :empty="t('noFindings')"
            :currency="CURRENCY"
            :columns="[
              { label: t('code'), text: (it) => it.code },
              { label: t('rule'), text: (it) => nameOfRule(it.ruleId) },
              { label: t('severity'), badges: (it) => [it.severity] },
              { label: t('count'), number: (it) => it.count },
              { label: t('impact'), money: (it) => it.monetaryImpact },
            ]"
          />
        </TitledSection>
        <FindingList :id="id" />
      </template>
    </TitledSection>
  </QueryState>
</template>
