<script setup lang="ts">
import { computed } from 'vue';
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import { payerPath } from '@/insurers/naming';
import { effectOf } from '@/invoices/effect';
import { mailAction } from '@/invoices/mail';
import MailList from '@/invoices/MailList.vue';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { isPositive, joined, money, patientName, time } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { paymentActions } from './payment';
import { t } from './phrases';

type Payment = NonNullable<api.PaymentInFullQuery['payment']>;

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.PaymentInFull, () => ({ id }));
const payment = computed(() => query.data?.payment);

const voidPayment = ({ status, amount, refunded, currency }: Payment): Action =>
  action({
    label: t('void'),
    permission: 'payment:correct',
    when: status !== 'FAILED' && !isPositive(refunded),
    tone: 'danger',
    explanation: t('voidEffect', { amount: money(amount, currency) }),
    fields: () => ({ reason: field.reason() }),
    preview: () => effectOf({ paymentVoid: { paymentId: id } }, currency),
    run: ({ reason }, send) => send(api.PaymentVoid, { id, reason }),
  });

/** It is offered on an invoice's latest row, while any of the payment is on that invoice. */
function unallocate(
  { allocations, currency }: Payment,
  row: Payment['allocations'][number],
): Action {
  const own = allocations.filter(({ invoice }) => invoice.id === row.invoice.id);
  const cents = own.reduce((sum, { amount }) => sum + Math.round(Number(amount) * 100), 0);
  const named = { paymentId: id, invoiceId: row.invoice.id };
  return action({
    label: t('unallocate'),
    permission: 'payment:correct',
    when: row === own.at(-1) && cents > 0,
    explanation: t('unallocateEffect', { number: row.invoice.number ?? '' }),
    fields: () => ({
      amount: field.hinted(field.optional(field.amount(t('amount'))), t('allHint')),
    }),
    preview: ({ amount }) => effectOf({ paymentUnallocate: { ...named, amount } }, currency),
    run: ({ amount }, send) => send(api.PaymentUnallocate, { input: { ...named, amount } }),
  });
}
</script>

<template>
  <QueryState :query="query">
    <TitledSection
      v-if="payment"
      main
      :title="payment.number"
      :states="[payment.voiding ? 'VOIDED' : payment.status]"
      :actions="[...paymentActions(payment), mailAction(api.ReceiptMail, id), voidPayment(payment)]"
    >
      <FactList
        layout="details"
        :of="payment"
        :facts="[
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            to: ({ patient }) => patient && `/ageing/${patient.id}`,
            note: (it) => it.patient?.mrn,
          },
          {
            label: t('paidBy'),
            when: !!(payment.belongsTo ?? payment.payer),
            text: (it) => it.belongsTo?.name ?? it.payer,
            to: ({ belongsTo }) => belongsTo && payerPath(belongsTo),
          },
          { label: t('received'), time: (it) => it.receivedAt, note: (it) => it.receivedByName },
          {
            label: t('method'),
            term: (it) => it.method,
            note: (it) => joined([it.cardLast4 && `•••• ${it.cardLast4}`, it.transactionId]),
          },
          { label: t('notes'), when: !!payment.notes, text: (it) => it.notes },
          {
            label: t('voided'),
            when: !!payment.voiding,
            text: ({ voiding }) => voiding?.reason,
            note: ({ voiding }) =>
              voiding && joined([voiding.voidedByName, time(voiding.voidedAt)]),
          },
        ]"
      />
      <FactList
        layout="figures"
        :of="payment"
        :currency="payment.currency"
        :facts="[
          { label: t('amount'), strong: true, money: (it) => it.amount },
          { label: t('onInvoices'), money: (it) => it.allocated },
          { label: t('refunded'), when: isPositive(payment.refunded), money: (it) => it.refunded },
          { label: t('deposit'), money: (it) => it.unallocated },
        ]"
      />
      <TitledSection :title="t('allocations')">
        <DataTable
          :label="t('allocations')"
          :rows="payment.allocations"
          :empty="t('noAllocations')"
          :currency="payment.currency"
          :columns="[
            {
              label: t('invoice'),
              text: (it) => it.invoice.number,
              to: (it) => `/invoices/${it.invoice.id}`,
            },
            { label: t('date'), time: (it) => it.allocatedAt, note: (it) => it.allocatedByName },
            { label: t('amount'), money: (it) => it.amount },
            { label: t('actions'), actions: (it) => (payment ? [unallocate(payment, it)] : []) },
          ]"
        />
      </TitledSection>
      <TitledSection v-if="payment.refunds.length > 0" :title="t('refunds')">
        <DataTable
          :label="t('refunds')"
          :rows="payment.refunds"
          empty=""
          :currency="payment.currency"
          :columns="[
            { label: t('date'), time: (it) => it.refundedAt, note: (it) => it.refundedByName },
            { label: t('method'), term: (it) => it.method },
            { label: t('reason'), text: (it) => it.reason },
            { label: t('amount'), money: (it) => it.amount },
          ]"
        />
      </TitledSection>
      <MailList :deliveries="payment.deliveries" />
    </TitledSection>
  </QueryState>
</template>
