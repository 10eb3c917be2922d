<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import { termsInWords } from '@/insurers/payer';
import { t as payerWords } from '@/insurers/phrases';
import { invoiceColumns } from '@/invoices/invoice';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { joined } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import { t } from './phrases';
import { applyPolicies, coveredDays, decisionsOn, removePolicy, savePolicy } from './policies';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.HeldPolicies, () => ({ id }));
const held = computed(() => query.data?.patient?.policies ?? []);
const outdated = computed(() => query.data?.patient?.invoicesWithOldPolicies ?? []);

/** A change that waits has a row of its own, under the policy that is in force. */
const rows = computed(() =>
  held.value.flatMap((policy) => [
    ...(policy.inForce ? [{ ...policy, policy, requestedByName: null }] : []),
    ...(policy.request ? [{ ...policy.request, id: `${policy.id}/request`, policy }] : []),
  ]),
);
</script>

<template>
  <QueryState :query="query">
    <TitledSection :title="t('policies')" :actions="[savePolicy(id, held)]">
      <DataTable
        :label="t('policies')"
        :rows="rows"
        :empty="t('noPolicies')"
        :columns="[
          {
            label: t('payer'),
            text: (it) => `${it.priority}. ${it.policy.payer.name}`,
            badges: (it) => [it.requestedByName !== null && 'AWAITING_APPROVAL'],
            note: (it) => it.requestedByName && t('requestedBy', { name: it.requestedByName }),
          },
          {
            label: t('memberId'),
            text: (it) => it.memberId,
            note: ({ insured }) =>
              insured &&
              t('heldBy', { name: joined([insured.givenName, insured.familyName], ' ') }),
          },
          {
            label: payerWords('terms'),
            text: (it) => termsInWords({ terms: it.terms ?? it.policy.payer.terms }),
            note: coveredDays,
          },
          { label: t('authorisation'), text: (it) => it.authorisation },
          {
            label: t('actions'),
            actions: ({ policy, requestedByName }) => [
              ...(requestedByName === null ? [] : decisionsOn(id, policy)),
              ...(requestedByName === null || !policy.inForce
                ? [savePolicy(id, held, policy), removePolicy(policy)]
                : []),
            ],
          },
        ]"
      />
    </TitledSection>
    <TitledSection v-if="outdated.length > 0" :title="t('oldPolicies')">
      <DataTable
        :label="t('oldPolicies')"
        :rows="outdated"
        empty=""
        :columns="[
          ...invoiceColumns(),
          { label: t('actions'), actions: (it) => [applyPolicies(it)] },
        ]"
      />
    </TitledSection>
  </QueryState>
</template>
