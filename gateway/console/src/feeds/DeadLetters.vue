<script setup lang="ts">
import { ElCheckbox } from 'element-plus';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { badInput } from '@/graph/refusal';
import EmptyState from '@/layout/EmptyState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { joined, time } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import { useFilters } from '@/tables/filters';
import PagedList from '@/tables/PagedList.vue';
import FailureCard from './FailureCard.vue';
import { t } from './phrases';

type Letter = api.DeadLettersQuery['adtDeadLetters']['nodes'][number];

const title = useTitle();
const { resolved } = useFilters({ resolved: false });
const letters = usePages(
  api.DeadLetters,
  () => ({ resolved: resolved.value }),
  (data) => data.adtDeadLetters,
);

const about = ({ source, origin, ...letter }: Letter): string =>
  joined([
    time(letter.receivedAt),
    joined([source?.application, source?.facility], ' @ '),
    origin.file ? `${origin.file}:${origin.line ?? 1}` : origin.transport,
    letter.controlId,
    t('attempts', { count: letter.attempts }),
  ]);

const actions = ({ id, retryable, resolvedAt }: Letter): Action[] => [
  action({
    label: t('retry'),
    when: retryable && !resolvedAt,
    async run(_, send) {
      const { adtDeadLetterRetry: letter } = await send(api.DeadLetterRetry, { id });
      if (!letter.resolved) throw badInput(letter.error);
    },
  }),
  action({
    label: t('resolve'),
    when: !resolvedAt,
    explanation: t('resolveEffect'),
    fields: () => ({ notes: field.paragraph(t('notes'), 1000) }),
    run: ({ notes }, send) => send(api.DeadLetterResolve, { id, notes }),
  }),
];
</script>

<template>
  <TitledSection main :title="title">
    <template #filters><ElCheckbox v-model="resolved" :label="t('showResolved')" /></template>
    <WarningList :warnings="letters.query.data?.adtAlerts.map(({ message }) => message) ?? []" />
    <PagedList v-slot="{ rows }" :pages="letters">
      <EmptyState v-if="rows.length === 0" :message="t('noLetters')" />
      <FailureCard
        v-for="letter in rows"
        :key="letter.id"
        :error="letter.error"
        :about="about(letter)"
        :payload="letter.payload"
        :resolution="letter"
        :actions="actions(letter)"
      />
    </PagedList>
  </TitledSection>
</template>
