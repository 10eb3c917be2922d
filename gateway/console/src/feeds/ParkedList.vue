<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import EmptyState from '@/layout/EmptyState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, time } from '@/locale/format';
import PagedList from '@/tables/PagedList.vue';
import FailureCard from './FailureCard.vue';
import { t } from './phrases';

/** Each service's operations have the same shape. */
const { list, retry, resolved } = defineProps<{
  title: string;
  resolved: boolean;
  list: typeof api.BillingParked;
  retry: typeof api.BillingParkedRetry;
}>();
const events = usePages(
  list,
  () => ({ resolved }),
  (data) => data.events,
);

const retrying = (id: string): Action =>
  action({ label: t('retry'), run: (_, send) => send(retry, { id }) });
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
        :is-resolved="event.resolvedAt !== null"
        :actions="[retrying(event.id)]"
      />
    </PagedList>
  </TitledSection>
</template>
