<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { joined, money } from '@/locale/format';
import type { Stay } from '@/stays/tabs';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

const { stay } = defineProps<{ stay: Stay }>();
const activities = usePages(
  api.StayActivities,
  () => ({ id: stay.id }),
  (data) => data.admission?.psychotherapyActivities,
);

function record(): Action {
  const categories = activities.query.data?.psychotherapyCategories;
  return action({
    label: t('recordActivity'),
    permission: 'activity:record',
    when: stay.status === 'ACTIVE' && categories !== undefined,
    tone: 'primary',
    fields: () => ({
      categoryId: field.oneOf(
        t('category'),
        (categories ?? []).map(({ id, name, price }) => ({
          value: id,
          label: joined([name, price && money(price)]),
        })),
      ),
      occurredAt: field.momentOrNow(),
      notes: field.optional(field.paragraph(t('notes'), 2000)),
    }),
    run: (input, send) => send(api.ActivityCreate, { input: { admissionId: stay.id, ...input } }),
  });
}
</script>

<template>
  <TitledSection :title="t('activities')" :actions="[record()]">
    <PagedTable
      :label="t('activities')"
      :pages="activities"
      :empty="t('noActivities')"
      :columns="[
        { label: t('time'), time: (it) => it.occurredAt },
        {
          label: t('category'),
          text: (it) => it.category.name,
          badges: (it) => [it.billable && 'BILLABLE'],
        },
        { label: t('by'), text: (it) => it.recordedByName },
        { label: t('notes'), text: (it) => it.notes },
        { label: t('price'), money: (it) => it.price },
      ]"
    />
  </TitledSection>
</template>
