<script setup lang="ts">
import { type Action, action } from '@/forms/action';
import * as field from '@/forms/fields';
import * as api from '@/generated/api';
import { usePages } from '@/graph/pages';
import { termsInWords } from '@/insurers/payer';
import { approvalActions, requestsOn } from '@/invoices/approval';
import { invoiceName } from '@/invoices/invoice';
import TitledSection from '@/layout/TitledSection.vue';
import { money, patientName } from '@/locale/format';
import { decisionsOn } from '@/patients/policies';
import { useTitle } from '@/shell/use-title';
import DataTable from '@/tables/DataTable.vue';
import PagedList from '@/tables/PagedList.vue';
import { t } from './phrases';

type Approval = api.ApprovalsQuery['approvals']['nodes'][number];

interface Row {
  id: string;
  patient: api.NamedFragment | null;
  name: string;
  path: string;
  request: string;
  currency?: string;
  takenOff?: string;
  total?: string;
  patientDue?: string;
  actions: Action[];
}

const title = useTitle();
const approvals = usePages(
  api.Approvals,
  () => ({}),
  (data) => data.approvals,
);

function ofInvoice(invoice: NonNullable<Approval['invoice']>): Row {
  const { id, patient, currency, pendingApproval } = invoice;
  return {
    id,
    patient,
    currency,
    name: invoiceName(invoice),
    path: `/invoices/${id}`,
    request: requestsOn(invoice).join('; '),
    takenOff: pendingApproval?.takenOff,
    total: pendingApproval?.ifApproved.total,
    patientDue: pendingApproval?.ifApproved.patientDue,
    actions: approvalActions(invoice),
  };
}

function ofPolicy(policy: NonNullable<Approval['policy']>): Row {
  const { id, patient, payer, request, ifApproved } = policy;
  const terms = termsInWords({ terms: request?.terms ?? payer.terms });
  return {
    id,
    patient,
    name: t('policy'),
    path: `/patients/${patient?.id}?tab=policies`,
    request: t('asksPolicy', { payer: payer.name, terms, name: request?.requestedByName ?? '' }),
    total: ifApproved?.after.total,
    patientDue: ifApproved?.after.patientDue,
    actions: patient ? decisionsOn(patient.id, policy).reverse() : [],
  };
}

function ofOverride({ admission, checkout }: NonNullable<Approval['checkoutOverride']>): Row {
  const { id, patient, visitNumber, runningBill } = admission;
  const { overrideReason: reason, overrideRequestedByName: name } = checkout;
  const approve = action({
    label: t('letLeave'),
    permission: 'billing:approve',
    tone: 'primary',
    explanation: t('letLeaveEffect', { amount: money(runningBill?.toCollect ?? 0) }),
    fields: () => ({ reason: field.reason() }),
    initial: { reason },
    run: (values, send) => send(api.ApproveLeavingUnpaid, { id, ...values }),
  });
  return {
    id,
    patient,
    name: visitNumber,
    path: `/stays/${id}`,
    request: t('asksToLeave', { reason: reason ?? '', name: name ?? '' }),
    total: runningBill?.total,
    patientDue: runningBill?.toCollect,
    actions: [approve],
  };
}

function rowsOf({ invoice, policy, checkoutOverride }: Approval): Row[] {
  if (invoice) return [ofInvoice(invoice)];
  if (policy) return [ofPolicy(policy)];
  return checkoutOverride ? [ofOverride(checkoutOverride)] : [];
}
</script>

<template>
  <TitledSection main :title="title">
    <PagedList v-slot="{ rows }" :pages="approvals">
      <DataTable
        :label="title"
        :rows="rows.flatMap(rowsOf)"
        :empty="t('noApprovals')"
        :columns="[
          {
            label: t('patient'),
            text: (it) => patientName(it.patient),
            to: (it) => it.path,
            note: (it) => it.name,
          },
          { label: t('request'), text: (it) => it.request },
          {
            label: t('takesOff'),
            strong: true,
            currency: (it) => it.currency,
            money: (it) => it.takenOff,
          },
          { label: t('billAfter'), currency: (it) => it.currency, money: (it) => it.total },
          { label: t('patientAfter'), currency: (it) => it.currency, money: (it) => it.patientDue },
          { label: t('actions'), actions: (it) => it.actions },
        ]"
      />
    </PagedList>
  </TitledSection>
</template>
