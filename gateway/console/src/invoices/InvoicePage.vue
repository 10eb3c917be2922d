<script setup lang="ts">
import { computed } from 'vue';
import { type Action, downloadAction } from '@/forms/action';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { day, isPositive, joined, number, patientName } from '@/locale/format';
import { paymentColumns } from '@/payments/payment';
import { payInvoice } from '@/payments/taking';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { collectingActions, creditActions, creditLine } from './after-issue';
import { approvalActions, discountOf } from './approval';
import ApprovalNotice from './ApprovalNotice.vue';
import { liftWaivers, rebill, withdrawAdjustment } from './corrections';
import { issue, pricingActions, removeLine, removePackage, voidDraft } from './drafting';
import {
  type Invoice,
  invoiceName,
  invoiceStates,
  isDisputed,
  isStanding,
  sumFacts,
} from './invoice';
import InvoiceShares from './InvoiceShares.vue';
import { mailAction } from './mail';
import MailList from './MailList.vue';
import { t } from './phrases';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.Invoice, () => ({ id }));
const features = useQuery(api.PricingFeatures, () => ({}));
const invoice = computed(() => query.data?.invoice);

/** A payment that was partly taken back has several allocations, one of them below zero. */
const payments = computed(() => [
  ...new Map(invoice.value?.allocations?.map(({ payment }) => [payment.id, payment])).values(),
]);

const mainActions = (it: Invoice): Action[] => [
  downloadAction(t('pdf'), it.pdfPath, `${invoiceName(it)}.pdf`),
  { ...mailAction(api.InvoiceMail, it.id), when: it.number !== null },
  voidDraft(it),
  ...approvalActions(it),
  issue(it),
  ...(it.patient ? [payInvoice(it, it.patient.id)] : []),
];

/** An adjustment is withdrawn, where any other line is removed or credited. */
function lineActions(it: Invoice, line: Invoice['lines'][number]): Action[] {
  const { charge, total } = line;
  if (charge.type !== 'ADJUSTMENT') return [removeLine(it, line), creditLine(it, line)];
  return Number(total) < 0 && !charge.reverses ? [withdrawAdjustment(charge)] : [];
}
</script>

<template>
  <QueryState :query="query">
    <TitledSection
      v-if="invoice"
      main
      :title="invoiceName(invoice)"
      :states="invoiceStates(invoice)"
      :actions="mainActions(invoice)"
    >
      <FactList
        layout="details"
        :of="invoice"
        :facts="[
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            to: ({ patient }) => patient && `/ageing/${patient.id}`,
            note: (it) => it.patient?.mrn,
          },
          {
            label: t('stay'),
            text: (it) => it.admission?.visitNumber,
            to: (it) => `/stays/${it.admission?.id}`,
          },
          { label: t('type'), term: (it) => it.kind },
          {
            label: t('original'),
            when: !!invoice.original,
            text: (it) => it.original?.number,
            to: (it) => `/invoices/${it.original?.id}`,
          },
          {
            label: t('issued'),
            when: !!invoice.issuedAt,
            time: (it) => it.issuedAt,
            note: (it) => it.issuedByName,
          },
          { label: t('dueOn'), when: !!invoice.dueOn, day: (it) => it.dueOn },
          { label: t('tariff'), when: !!invoice.tariff, text: (it) => it.tariff?.name },
          ...(invoice.reissues ?? []).map((earlier) => ({
            label: t('reissues'),
            text: () => earlier.number,
            to: () => `/invoices/${earlier.id}`,
          })),
          {
            label: t('discount'),
            when: !!invoice.discountTerms,
            text: discountOf,
            note: (it) => it.discountTerms?.requestedByName,
          },
          {
            label: t('approvedBy'),
            when: !!invoice.approvedByName,
            text: (it) => it.approvedByName,
          },
          {
            label: t('insurer'),
            when: !!invoice.coverage,
            text: (it) => it.coverage?.insurer,
            note: (it) => it.coverage?.authorisation,
          },
          { label: t('exportedAt'), when: !!invoice.exportedAt, time: (it) => it.exportedAt },
          { label: t('notes'), when: !!invoice.notes, text: (it) => it.notes },
        ]"
      />
      <FactList
        v-if="isStanding(invoice)"
        layout="figures"
        :of="invoice"
        :currency="invoice.currency"
        :facts="[
          { label: t('total'), money: (it) => it.total },
          { label: t('credited'), when: isPositive(invoice.credited), money: (it) => it.credited },
          { label: t('allowed'), when: isPositive(invoice.allowed), money: (it) => it.allowed },
          {
            label: t('writtenOff'),
            when: isPositive(invoice.writtenOff),
            money: (it) => it.writtenOff,
          },
          { label: t('paid'), money: (it) => it.paid },
          { label: t('balance'), strong: true, money: (it) => it.balance },
          {
            label: t('insurerDue'),
            when: isPositive(invoice.insurerDue),
            money: (it) => it.insurerDue,
          },
        ]"
      />
      <WarningList
        :warnings="[
          invoice.awaitingApproval && t('waits'),
          isDisputed(invoice) && t('disputed', { reason: invoice.dispute?.reason ?? '' }),
        ]"
      />
      <ApprovalNotice :invoice="invoice" />
      <TitledSection
        :title="t('lines')"
        :actions="[
          ...pricingActions(invoice, features.data?.billingSettings),
          rebill(invoice),
          liftWaivers(invoice),
          ...creditActions(invoice),
        ]"
      >
        <DataTable
          :label="t('lines')"
          :rows="invoice.lines"
          :empty="t(invoice.status === 'DRAFT' ? 'noLines' : 'noLinesLeft')"
          :currency="invoice.currency"
          :columns="[
            { label: t('date'), day: (it) => it.charge.date },
            { label: t('description'), text: (it) => it.charge.description },
            { label: t('quantity'), number: (it) => it.quantity },
            { label: t('unitPrice'), money: (it) => it.charge.unitPrice },
            {
              label: t('discount'),
              when: Number(invoice.discount) !== 0,
              money: (it) => it.discount,
            },
            { label: t('tax'), when: Number(invoice.tax) !== 0, money: (it) => it.tax },
            { label: t('total'), money: (it) => it.total },
            {
              label: t('actions'),
              actions: (it) => (invoice ? lineActions(invoice, it) : []),
            },
          ]"
        />
        <div v-if="invoice.lines.length > 0" class="columns">
          <DataTable
            :label="t('byType')"
            :rows="invoice.chargeSummary"
            :empty="t('noLines')"
            :currency="invoice.currency"
            :columns="[
              { label: t('type'), term: (it) => it.type },
              { label: t('count'), number: (it) => it.count },
              { label: t('subtotal'), money: (it) => it.subtotal },
            ]"
          />
          <FactList
            layout="ledger"
            :of="invoice"
            :facts="sumFacts(invoice)"
            :currency="invoice.currency"
          />
        </div>
      </TitledSection>
      <TitledSection v-if="invoice.packages.length > 0" :title="t('packages')">
        <DataTable
          :label="t('packages')"
          :rows="invoice.packages"
          empty=""
          :currency="invoice.currency"
          :columns="[
            {
              label: t('name'),
              text: (it) => it.name,
              note: (it) => `${day(it.from)} – ${day(it.until)}`,
            },
            {
              label: t('used'),
              text: ({ items }) =>
                joined(
                  items.map((it) => `${it.chargeCode} ${number(it.used)}/${number(it.quantity)}`),
                ),
            },
            { label: t('price'), money: (it) => it.price },
            { label: t('actions'), actions: (it) => (invoice ? [removePackage(invoice, it)] : []) },
          ]"
        />
      </TitledSection>
      <InvoiceShares :invoice="invoice" />
      <TitledSection v-if="invoice.instalments.length > 0" :title="t('plan')">
        <DataTable
          :label="t('plan')"
          :rows="invoice.instalments"
          empty=""
          :currency="invoice.currency"
          :columns="[
            { label: t('dueOn'), day: (it) => it.dueOn },
            { label: t('amount'), money: (it) => it.amount },
          ]"
        />
      </TitledSection>
      <TitledSection
        v-if="invoice.number && invoice.kind !== 'CREDIT_NOTE'"
        :title="t('payments')"
        :actions="collectingActions(invoice)"
      >
        <DataTable
          :label="t('payments')"
          :rows="payments"
          :empty="t('noPayments')"
          :columns="paymentColumns()"
        />
      </TitledSection>
      <MailList :deliveries="invoice.deliveries" />
    </TitledSection>
  </QueryState>
</template>
