<script setup lang="ts">
import type { Action } from '@/forms/action';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { invoiceName, invoiceStates } from '@/invoices/invoice';
import TitledSection from '@/layout/TitledSection.vue';
import { isPositive, joined, patientName } from '@/locale/format';
import { term } from '@/locale/terms';
import { useTitle } from '@/shell/use-title';
import { useViewer } from '@/sign-in/viewer';
import { addLine } from '@/stays/charging';
import DataTable from '@/tables/DataTable.vue';
import { useFilters } from '@/tables/filters';
import PagedList from '@/tables/PagedList.vue';
import SearchBox from '@/tables/SearchBox.vue';
import { registerVisit } from '@/wards/arrivals';
import { deskActions } from './clearance';
import { t } from './phrases';

type Visit = api.OutpatientsQuery['admissions']['nodes'][number];

const title = useTitle();
const viewer = useViewer();
const [bills, invoices] = [viewer.may('billing:read'), viewer.may('invoice:read')];
const { search } = useFilters({ search: '' });
const visits = usePages(
  api.Outpatients,
  () => ({ search: search.value || null, bills, invoices }),
  (data) => data.admissions,
);

/** The one that the desk has yet to deal with, else the last. */
function billOf({ invoices }: Visit): api.InvoiceHeadFragment | undefined {
  const bills = invoices?.filter(({ kind }) => kind !== 'CREDIT_NOTE');
  return bills?.find(({ balance }) => isPositive(balance)) ?? bills?.at(-1);
}

function steps(visit: Visit): Action[] {
  const bill = billOf(visit);
  const isOpen = !visit.billing?.checkout.clearedAt && (!bill || bill.status === 'DRAFT');
  return [...(isOpen ? [addLine(visit.id)] : []), ...deskActions(visit)].map((step) => ({
    ...step,
    title: joined([step.label, patientName(visit.patient)]),
  }));
}

const withBill = (
  visit: Visit,
): { visit: Visit; id: string; bill: api.InvoiceHeadFragment | undefined } => ({
  id: visit.id,
  visit,
  bill: billOf(visit),
});
</script>

<template>
  <TitledSection main :title="title" :actions="[registerVisit()]">
    <template #filters><SearchBox v-model="search" :label="t('search')" /></template>
    <PagedList v-slot="{ rows }" :pages="visits">
      <DataTable
        :label="title"
        :rows="rows.map(withBill)"
        :empty="t(search ? 'noMatch' : 'none')"
        :columns="[
          {
            label: t('patient'),
            text: ({ visit }) => patientName(visit.patient),
            to: ({ id }) => `/stays/${id}`,
            note: ({ visit }) => joined([visit.patient.mrn, term(visit.type)]),
          },
          { label: t('arrived'), time: ({ visit }) => visit.admittedAt },
          {
            label: t('invoice'),
            when: invoices,
            text: ({ bill }) => bill && invoiceName(bill),
            to: ({ bill }) => `/invoices/${bill?.id}`,
          },
          {
            label: t('status'),
            when: bills,
            badges: ({ visit, bill }) => [
              ...(bill ? invoiceStates(bill) : []),
              visit.billing?.checkout.clearedAt ? 'CHECKED_OUT' : null,
            ],
          },
          {
            label: t('toCollect'),
            when: bills,
            strong: true,
            money: ({ visit }) => visit.runningBill?.toCollect,
          },
          { label: t('actions'), actions: ({ visit }) => steps(visit) },
        ]"
      />
    </PagedList>
  </TitledSection>
</template>
