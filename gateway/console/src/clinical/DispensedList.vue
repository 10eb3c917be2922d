<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { money, time } from '@/locale/format';
import PagedTable from '@/tables/PagedTable.vue';
import { t } from './phrases';

type Movement = NonNullable<
  NonNullable<api.StayStockQuery['admission']>['inventoryMovements']
>['nodes'][number];

const { id } = defineProps<{ id: string }>();
const movements = usePages(
  api.StayStock,
  () => ({ id }),
  (data) => data.admission?.inventoryMovements,
);

function returnUnits({
  id: movementId,
  item,
  returnable,
  unitPrice,
  occurredAt,
}: Movement): Action {
  return action({
    label: t('returnUnits'),
    permission: 'inventory:write',
    when: returnable > 0,
    facts: [
      { label: time(occurredAt), value: item.name },
      { label: t('unitPrice'), value: money(unitPrice) },
    ],
    explanation: t('returnEffect'),
    fields: () => ({
      quantity: field.whole(t('quantity'), 1, returnable),
      notes: field.optional(field.paragraph(t('notes'), 1000)),
    }),
    run: (values, send) => send(api.StockReturn, { input: { movementId, ...values } }),
  });
}
</script>

<template>
  <TitledSection :title="t('dispensed')">
    <PagedTable
      :label="t('dispensed')"
      :pages="movements"
      :empty="t('noneDispensed')"
      :columns="[
        { label: t('item'), text: (it) => it.item.name, note: (it) => it.notes },
        { label: t('time'), time: (it) => it.occurredAt },
        { label: t('type'), term: (it) => it.type },
        {
          label: t('quantity'),
          number: (it) => it.quantity,
          note: (it) =>
            it.type === 'EXIT' &&
            it.returnable < it.quantity &&
            t('returned', { count: it.quantity - it.returnable }),
        },
        { label: t('unitPrice'), money: (it) => it.unitPrice },
        { label: t('actions'), actions: (it) => [returnUnits(it)] },
      ]"
    />
  </TitledSection>
</template>
