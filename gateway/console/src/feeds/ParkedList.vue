<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, time } from '@/locale/format';
import PagedList from '@/tables/PagedList.vue';
import FailureCard from './FailureCard.vue';
import { t } from './phrases';

type Parked = api.ParkedFragment['nodes'][number];

/** Each service's operations have the same shape. */
const { list, retry, resolve, resolved } = defineProps<{
  title: string;
  resolved: boolean;
  list: typeof api.BillingParked;
  retry: typeof api.BillingParkedRetry;
  resolve: typeof api.BillingParkedResolve;
}>();
const events = usePages(
  list,
  () => ({ resolved }),
  (data) => data.events,
);

const actions = ({ id, resolvedAt, handledAt }: Parked): Action[] => [
  action({ label: t('retry'), when: !handledAt, run: (_, send) => send(retry, { id }) }),
  action({
    label: t('resolve'),
    when: !resolvedAt,
    explanation: t('resolveEventEffect'),
    fields: () => ({ notes: field.paragraph(t('notes'), 1000) }),
    run: ({ notes }, send) => send(resolve, { id, notes }),
  }),
];
</script>

<template>
  <TitledSection :title="title">
    <PagedList v-slot="{ rows }" :pages="events">
      <EmptyState v-if="rows.length === 0" :message="t('noEvents')" />
      <FailureCard
        v-for="event in rows"
        :key="event.id"
        :error="event.error"
        :about="joined([time(event.parkedAt), event.topic, event.key])"
        :payload="event.payload"
        :resolution="event"
        :badge="event.resolvedAt && !event.handledAt ? 'NOT_HANDLED' : undefined"
        :actions="actions(event)"
      />
    </PagedList>
  </TitledSection>
</template>
