<script setup lang="ts">
import { computed } from 'vue';
import type { Action } from '@/forms/action';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import WarningList from '@/layout/WarningList.vue';
import { isPositive, joined, patientName } from '@/locale/format';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { payerPath } from '../naming';
import { type Claim, claimPath, claimStates, gapInWords } from './claim';
import { claimFiles, markSent, replaceClaim, setPayerNumber, voidClaim } from './claiming';
import { historyOf, relatedTo } from './history';
import { correctMemberId, mendingOf, setDetails } from './mending';
import { t } from './phrases';
import { settlingActions } from './settling';

const { id } = defineProps<{ id: string }>();
const query = useQuery(api.PayerClaim, () => ({ id }));
const claim = computed(() => query.data?.payerClaim);
const successor = computed(() => {
  const latest = claim.value && relatedTo(claim.value).at(-1);
  return latest?.id === claim.value?.id ? undefined : latest;
});
const isLive = computed(() => !successor.value && claim.value?.status !== 'SUPERSEDED');
const gaps = computed(() => {
  const it = claim.value;
  return it?.status === 'UNSENT' ? it.gaps.map((gap) => ({ ...gap, ...mendingOf(gap, it) })) : [];
});

function mainActions(it: Claim): Action[] {
  const hasGone = it.status !== 'UNSENT';
  const isVoid = it.kind === 'VOID';
  return [
    ...claimFiles(it),
    { ...voidClaim(it), when: isLive.value && hasGone && !isVoid },
    // A void that lacks the payer's number is made again by voiding.
    {
      ...voidClaim(it),
      label: t('remake'),
      explanation: undefined,
      when: isVoid && gaps.value.length > 0,
    },
    { ...replaceClaim(it), when: isLive.value && (hasGone || !isVoid) },
    { ...markSent(it), tone: it.gaps.length === 0 ? 'primary' : undefined },
  ];
}

const mendingActions = (it: Claim): Action[] => [
  { ...setPayerNumber(it.id, it.payerNumber), when: it.status !== 'UNSENT' && it.kind !== 'VOID' },
  ...(isLive.value && it.kind !== 'VOID' ? [correctMemberId(it), setDetails(it)] : []),
];
</script>

<template>
  <QueryState :query="query">
    <TitledSection
      v-if="claim"
      main
      :title="claim.number"
      :states="claimStates(claim)"
      :actions="mainActions(claim)"
    >
      <FactList
        layout="details"
        :of="claim"
        :facts="[
          {
            label: t('patient'),
            text: (it) => patientName(it.invoice.patient),
            to: ({ invoice }) => invoice.patient && `/patients/${invoice.patient.id}`,
            note: (it) => it.invoice.patient?.mrn,
          },
          { label: t('payer'), text: (it) => it.payer.name, to: (it) => payerPath(it.payer) },
          {
            label: t('invoice'),
            text: (it) => (it.invoices[0] ?? it.invoice).number,
            to: (it) => `/invoices/${(it.invoices[0] ?? it.invoice).id}`,
            note: (it) => joined(it.invoices.slice(1).map(({ number }) => number)),
          },
          { label: t('type'), text: (it) => t(it.kind) },
          { label: t('fileBy'), when: !!claim.fileBy, day: (it) => it.fileBy },
          {
            label: t('follows'),
            when: !!claim.previous,
            text: (it) => it.previous?.number,
            to: ({ previous }) => previous && claimPath(previous),
          },
          {
            label: t('followedBy'),
            when: !!successor,
            text: () => successor?.number,
            to: () => successor && claimPath(successor),
          },
        ]"
      />
      <FactList
        layout="figures"
        :of="claim"
        :currency="claim.currency"
        :facts="[
          { label: t('total'), money: (it) => it.total },
          { label: t('expected'), money: (it) => it.estimate },
          { label: t('stillDue'), strong: true, money: (it) => it.due },
        ]"
      />
      <WarningList
        :warnings="[
          isLive && claim.outOfDate && t('isOutOfDate'),
          isLive && claim.status === 'DENIED' && isPositive(claim.due) && t('isDenied'),
        ]"
      />
      <TitledSection v-if="gaps.length > 0" :title="t('blocks')">
        <DataTable
          :label="t('blocks')"
          :rows="gaps"
          empty=""
          :columns="[
            { label: t('problem'), text: gapInWords },
            { label: t('whatToDo'), text: (it) => it.advice, to: (it) => it.path },
          ]"
        />
      </TitledSection>
      <TitledSection :title="t('details')" :actions="mendingActions(claim)">
        <FactList
          layout="details"
          :of="claim.invoice.payerClaimDetails"
          :facts="[
            { label: t('payerNumber'), text: () => claim?.payerNumber },
            {
              label: t('diagnoses'),
              text: (it) => it?.diagnoses?.map(({ code }) => code).join(', ') ?? t('fromFeed'),
            },
            {
              label: t('revenueCodes'),
              text: (it) =>
                it?.revenueCodes
                  ?.map((code) => `${code.chargeCode} ${code.revenueCode}`)
                  .join(', ') ?? t('fromPriceList'),
            },
            { label: t('doctor'), text: (it) => it?.attendingDoctor?.familyName ?? t('fromFeed') },
            { label: t('disposition'), text: (it) => it?.disposition ?? t('fromFeed') },
          ]"
        />
      </TitledSection>
      <TitledSection
        :title="t('history')"
        :actions="isLive && claim.status !== 'UNSENT' ? settlingActions(claim) : []"
      >
        <DataTable
          :label="t('history')"
          :rows="historyOf(claim)"
          empty=""
          :currency="claim.currency"
          :columns="[
            { label: t('date'), time: (it) => it.at, note: (it) => it.by },
            { label: t('claim'), text: (it) => it.claim },
            {
              label: t('description'),
              text: (it) => it.what,
              to: (it) => it.path !== claimPath({ id }) && it.path,
              note: (it) => it.detail,
            },
            { label: t('paid'), money: (it) => it.paid },
          ]"
        />
      </TitledSection>
    </TitledSection>
  </QueryState>
</template>
