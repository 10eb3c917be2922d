<script setup lang="ts">
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import TitledSection from '@/layout/TitledSection.vue';
import { patientName, time } from '@/locale/format';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import PagedList from '@/tables/PagedList.vue';
import { reasonInWords, type Remedy, remedyFor } from './holds';
import { t } from './phrases';

const title = useTitle();
const bills = usePages(
  api.HeldBills,
  () => ({}),
  (data) => data.heldBills,
);

type Row = Omit<api.HeldBillFragment, 'amount'> &
  Remedy & { hold: api.HeldBillFragment['holds'][number]; amount: string | false };

/** A row for each reason. A bill's amount is on its first, so that the column adds up. */
const rowsOf = (bill: api.HeldBillFragment): Row[] =>
  bill.holds.map((hold, index) => ({
    ...bill,
    ...remedyFor(hold, bill),
    hold,
    amount: index === 0 && Number(bill.amount) !== 0 && bill.amount,
  }));
</script>

<template>
  <TitledSection main :title="title">
    <PagedList v-slot="{ rows }" :pages="bills">
      <DataTable
        :label="title"
        :rows="rows.flatMap(rowsOf)"
        :empty="t('noHeldBills')"
        :columns="[
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            note: (it) => it.admission?.visitNumber,
          },
          { label: t('notInvoiced'), strong: true, money: (it) => it.amount },
          {
            label: t('why'),
            text: (it) => reasonInWords(it.hold),
            note: ({ hold }) => hold.until && t('endsAt', { time: time(hold.until) }),
          },
          { label: t('whatToDo'), text: (it) => it.link[1], to: (it) => it.link[0] },
          { label: t('actions'), actions: (it) => it.actions ?? [] },
        ]"
      />
    </PagedList>
  </TitledSection>
</template>
