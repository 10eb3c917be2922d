<script setup lang="ts">
import { computed } from 'vue';
import { type Action, action } from '@/forms/action';
import ActionButtons from '@/forms/ActionButtons.vue';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import StatusBadges from '@/layout/StatusBadges.vue';
import { joined, time } from '@/locale/format';
import { translated } from '@/locale/translated';
import { applyRegister, cancelStay, correctAdmission, moveStay } from './corrections';
import { t as inWords } from './doubt-phrases';
import { t } from './phrases';
import type { Stay } from './tabs';

const { stay } = defineProps<{ stay: Stay }>();
const open = computed(() =>
  stay.reviewFlags.filter(
    ({ resolvedAt, isDoubt }) => !resolvedAt && (isDoubt || stay.status === 'ACTIVE'),
  ),
);

/** The usual ones. All the others are on the tab of corrections. */
const REMEDIES: Partial<Record<api.AdtReviewKind, ((stay: Stay) => Action)[]>> = {
  BED_TYPE_GUESSED: [correctAdmission, applyRegister],
  UNKNOWN_FINANCIAL_CLASS: [correctAdmission],
  UNKNOWN_DOCTOR: [correctAdmission],
  DATED_IN_FUTURE: [correctAdmission],
  MOVEMENT_OUTSIDE_STAY: [correctAdmission],
  OVERLAPPING_STAYS: [correctAdmission, cancelStay],
  SAME_STAY: [cancelStay],
  TEST_MESSAGE: [cancelStay],
  IDENTITY_UNCERTAIN: [moveStay],
};

function actionsOn({ id, kind, isDoubt }: Stay['reviewFlags'][number]): Action[] {
  const dismiss = action({
    label: t('dismiss'),
    permission: 'stay:review',
    explanation: joined([inWords(kind), isDoubt && t('dismissEffect')], ' '),
    fields: () => ({ notes: field.reason() }),
    run: ({ notes }, send) => send(api.StayDoubtDismiss, { id, notes }),
  });
  return [...(REMEDIES[kind] ?? []).map((remedy) => remedy(stay)), dismiss];
}

const inOurZone = (message: string): string =>
  message.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, (instant) => time(instant));
</script>

<template>
  <section v-if="open.length > 0" class="card stack" :aria-label="t('doubts')">
    <div v-for="flag in open" :key="flag.id" class="spread">
      <div class="words">
        <p>
          <span class="strong">{{ inWords(flag.kind) }}</span>
          <StatusBadges :states="[flag.holdsInvoice && 'HOLDS_INVOICE']" />
        </p>
        <p class="note">{{ inOurZone(translated(flag.message)) }}</p>
      </div>
      <ActionButtons :actions="actionsOn(flag)" small />
    </div>
  </section>
</template>

<style scoped>
section {
  border-left: 3px solid var(--el-color-warning);
}
.words {
  flex: 1 1 20rem;
}
</style>
