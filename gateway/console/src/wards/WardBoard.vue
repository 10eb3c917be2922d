<script setup lang="ts">
import { computed } from 'vue';
import * as api from '@/generated/api';
import { useQuery } from '@/graph/query';
import QueryState from '@/layout/QueryState.vue';
import TitledSection from '@/layout/TitledSection.vue';
import { isPositive, joined, patientName, place } from '@/locale/format';
import { looseTerm } from '@/locale/terms';
import { useTitle } from '@/shell/use-title';
import { useViewer } from '@/sign-in/viewer';
import DataTable from '@/tables/DataTable.vue';
import FactList from '@/tables/FactList.vue';
import { useFilters } from '@/tables/filters';
import SearchBox from '@/tables/SearchBox.vue';
import { admit } from './arrivals';
import { t } from './phrases';

const title = useTitle();
const bills = useViewer().may('billing:read');
const board = useQuery(api.Board, () => ({ bills }));
const { search } = useFilters({ search: '' });

const plain = (words: string): string =>
  words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A row for each patient, since a feed can put two in one bed, and one for each free bed. */
const beds = computed(() =>
  (board.data?.bedBoard ?? []).flatMap(({ location, occupants, registered }) =>
    (occupants.length > 0 ? occupants : [null]).map((stay) => ({
      id: `${place(location)}/${stay?.id}`,
      ward: board.data?.wards.find(({ code }) => code === location.ward)?.name ?? location.ward,
      isPhantom: !registered && Boolean(board.data?.wards.length) && location.bedType === null,
      location,
      stay,
    })),
  ),
);
const found = computed(() =>
  beds.value.filter(({ ward, location, stay }) => {
    const all = plain(
      joined([
        ward,
        place(location),
        patientName(stay?.patient),
        stay?.patient.mrn,
        stay?.visitNumber,
      ]),
    );
    return plain(search.value)
      .split(/\s+/)
      .every((word) => all.includes(word));
  }),
);
const stays = computed(() => beds.value.flatMap(({ stay }) => stay ?? []));
</script>

<template>
  <TitledSection main :title="title" :actions="[admit()]">
    <template #filters><SearchBox v-model="search" :label="t('findBed')" /></template>
    <QueryState v-slot="{ data }" :query="board">
      <FactList
        layout="figures"
        :of="data.bedBoard"
        :facts="[
          {
            label: t('occupied'),
            number: (all) => all.filter((it) => it.occupants.length > 0).length,
          },
          {
            label: t('freeBeds'),
            number: (all) => all.filter((it) => it.occupants.length === 0).length,
          },
          { label: t('leaving'), number: () => stays.filter((it) => it.readyForDischarge).length },
          {
            label: t('uncovered'),
            when: bills,
            number: () => stays.filter((it) => isPositive(it.runningBill?.toCollect ?? '0')).length,
          },
        ]"
      />
      <DataTable
        :label="title"
        :rows="found"
        :empty="t(search ? 'noMatch' : 'noBeds')"
        :columns="[
          {
            label: t('ward'),
            text: (it) => it.ward,
            note: (it) =>
              it.isPhantom ? t('notRegistered') : looseTerm(it.location.bedType ?? ''),
          },
          { label: t('bed'), text: (it) => joined([it.location.room, it.location.bed], ' / ') },
          {
            label: t('patient'),
            text: ({ stay }) => (stay ? patientName(stay.patient) : t('free')),
            to: ({ stay }) => stay && `/stays/${stay.id}`,
            note: ({ stay }) => joined([stay?.patient.mrn, stay?.visitNumber]),
            badges: ({ stay }) => [stay?.readyForDischarge && 'READY'],
          },
          { label: t('admitted'), time: ({ stay }) => stay?.admittedAt },
          { label: t('runningBill'), when: bills, money: ({ stay }) => stay?.runningBill?.total },
          { label: t('deposit'), when: bills, money: ({ stay }) => stay?.runningBill?.deposit },
          {
            label: t('toCollect'),
            when: bills,
            strong: true,
            money: ({ stay }) => stay?.runningBill?.toCollect,
          },
          {
            label: t('actions'),
            actions: (it) => (it.stay ? [] : [admit({ location: it.location })]),
          },
        ]"
      />
    </QueryState>
  </TitledSection>
</template>
